<script module>
	let shared = $state(0);

	export { Alone };
</script>

<script>
	import { double } from './double.js';
</script>

<svelte:template name="Bold"><b><slot /></b></svelte:template>
<svelte:template name="italic"><i><slot /></i></svelte:template>

<svelte:template name="Other" isolated><u>other</u></svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		const Alias = Bold;
		const name = 'italic';
	</script>

	<button onclick={() => shared++}>add</button>
	<Alias>{double(shared)}</Alias>
	<svelte:component this="italic">{shared}</svelte:component>
	<svelte:component this={name}>dynamic</svelte:component>
	<Other />
</svelte:template>

<Alone />
<p>{shared}</p>
