<script>
	import { photo } from './photo.js';

	const photos = ['cat', 'dog'];
</script>

<svelte:template name="photo" let:photo><img src="{photo}.png" alt={photo} /></svelte:template>

{#each photos as photo (photo)}
	<svelte:component this="photo" {photo} />
{/each}

<svelte:component this="photo" {photo} />
