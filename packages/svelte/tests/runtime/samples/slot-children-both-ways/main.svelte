<script>
	import Caller from './Caller.svelte';
</script>

<svelte:template name="Old"><b><slot /></b><i><slot name="side" value={1} /></i></svelte:template>

<Caller {Old} />
