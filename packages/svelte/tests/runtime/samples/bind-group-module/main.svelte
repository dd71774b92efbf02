<svelte:options runes />

<script>
	import Tags, { Tag } from './Tags.svelte';
</script>

<Tag value="a" /><Tag value="b" />
<Tags />
