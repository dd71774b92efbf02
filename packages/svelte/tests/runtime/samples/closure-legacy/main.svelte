<script>
	export let step;

	let count = 0;
	let user = { name: 'Ada' };

	$: double = count * 2;
</script>

<svelte:template name="Controls" let:label>
	<input bind:value={user.name} />
	<button on:click={() => (count += step)}>{label} {double}</button>
</svelte:template>

<Controls label="twice" />
<p>{user.name} {count}</p>
