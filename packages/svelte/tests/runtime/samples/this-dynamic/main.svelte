<script>
	import { current } from './current.js';
	import Outside from './Outside.svelte';
</script>

<svelte:template name="bold" let:text><b>{text}</b></svelte:template>

<svelte:template name="Italic" let:text><i>{text}</i></svelte:template>

<p><svelte:component this={$current} text="hi" /></p>

<button id="file" onclick={() => ($current = Outside)}>file</button>
<button id="value" onclick={() => ($current = Italic)}>value</button>
