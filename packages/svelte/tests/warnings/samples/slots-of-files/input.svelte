<script>
	import File from './File.svelte';
</script>

<svelte:template name="Box">
	<File let:inner>{inner}</File>
	<slot />
</svelte:template>

<File><Box slot="one" /></File>
<File><Box slot="two" let:outer>{outer}</Box></File>
<Box><File><svelte:fragment slot="three" /></File></Box>
<Box>{$$slots.default}</Box>
<svelte:component this={File}><b slot="four">!</b></svelte:component>
