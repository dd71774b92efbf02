<svelte:template name="Row" isolated>
	<script></script>
	<script></script>
</svelte:template>
