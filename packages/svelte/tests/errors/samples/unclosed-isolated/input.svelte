<svelte:template name="Row" isolated>
	<script></script>
