<script>
	import { format } from './format.js';

	let { price } = $props();
</script>

<svelte:template name="Price" let:value>
	<p title={format.mapped_title(value)}>
		{format.mapped_text(value)}
		<slot />
	</p>
</svelte:template>

<Price value={price.mapped_prop}>{price.mapped_content}</Price>
