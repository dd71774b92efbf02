<script>
	let { own, lit, on } = $props();
</script>

<svelte:template name="mark" action>
	<target class="lit" />
</svelte:template>

<p class={own} class:lit {@attach on && mark}></p>
