<script>
	let total = $state(0);
	let step = $state(1);
</script>

<p>{total}</p>
{#each [10] as factor}
	<svelte:template name="add" action let:step>
		<target title={total} onclick={() => (total += (step ?? 100) * factor)} />
	</svelte:template>

	<button id="use" use:add={{ step }}>a</button>
	<button id="bare" {@attach add}>b</button>
	<button id="value" {@attach add({ step })}>c</button>
	<button id="getter" {@attach add(() => ({ step }))}>d</button>
{/each}
<button id="step" onclick={() => step++}>e</button>
