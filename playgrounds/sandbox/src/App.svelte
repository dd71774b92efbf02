<script lang="ts">
	import Gallery from './Gallery.svelte';
	import Glossary from './Glossary.svelte';
</script>

<h1>Sandbox</h1>
<p>Edit a file in <code>playgrounds/sandbox/src</code>, and this page follows.</p>

<Gallery />
<Glossary />

<style>
	:global(main) {
		max-width: 44rem;
		margin: 2rem auto;
		padding: 0 1rem;
		font-family: system-ui, sans-serif;
		line-height: 1.5;
	}
</style>
