<script module>
	const unit = 'px';
</script>

<script>
	import { double } from './double.js';

	let { size } = $props();

	const local = 'local';
</script>

<svelte:template name="Pure" let:size>{double(size)}{unit} {Math.abs(-1)}</svelte:template>

<svelte:template name="UsesPure"><Pure size={1} /></svelte:template>

<svelte:template name="ReadsProp">{size}</svelte:template>

<svelte:template name="ReadsConstant">{local}</svelte:template>

<svelte:template name="UsesReader"><svelte:component this="ReadsProp" /></svelte:template>

<svelte:template name="HoldsReader">
	<svelte:template name="Nested">{size}</svelte:template>
	<Nested />
</svelte:template>

<p><UsesPure /></p>
<p><ReadsConstant /></p>
<p><UsesReader /></p>
<p><HoldsReader /></p>
