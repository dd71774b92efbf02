<script>
	let color = $state('red');
	let options = $state({ step: 1 });
	let shown = $state(true);

	function counted(node, { step }) {
		console.log(`start ${step}`);
		return { update: (next) => console.log(`update ${next.step}`), destroy: () => console.log('end') };
	}
</script>

<svelte:template name="mark" action let:color let:options>
	{let node = $state()}
	{let focused = $state()}
	{const Target = 'a name that the helper has too'}
	<target
		bind:this={node}
		bind:focused
		class="a {color}"
		class:focused
		style:color
		style:--size="{options.step}{options.unit}px"
		style:top|important="0px"
		title="{node?.localName}"
		data-name={Target.length}
		use:counted={options}
		{@attach () => console.log('attach')}
	/>
</svelte:template>

{#if shown}<input class="own" {@attach mark(() => ({ color, options }))} />{/if}
<button id="color" onclick={() => (color = 'blue')}>color</button>
<button id="step" onclick={() => options.step++}>step</button>
<button id="hide" onclick={() => (shown = false)}>hide</button>
