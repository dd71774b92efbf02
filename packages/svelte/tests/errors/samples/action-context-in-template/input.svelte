<svelte:template name="Row" isolated>
	<script context="action"></script>
</svelte:template>
