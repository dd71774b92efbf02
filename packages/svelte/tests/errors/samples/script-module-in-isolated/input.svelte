<svelte:template name="Row" isolated>
	<script module></script>
</svelte:template>
