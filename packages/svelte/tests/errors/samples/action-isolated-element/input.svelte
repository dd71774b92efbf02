<svelte:template name="press" action isolated>
	<script></script>
	<target />
	<p></p>
</svelte:template>
