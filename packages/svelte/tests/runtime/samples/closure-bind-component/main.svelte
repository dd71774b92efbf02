<script>
	import Stepper from './Stepper.svelte';

	let value = $state(1);
</script>

<svelte:template name="Control"><Stepper bind:value /></svelte:template>

<Control />
<p>{value}</p>
