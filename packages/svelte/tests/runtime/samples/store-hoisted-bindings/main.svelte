<script>
	import { Form } from './Form.svelte';
	import { picked, sizes, text } from './stores.js';
</script>

<svelte:template name="Choice" let:value>
	<input id={value} type="checkbox" {value} bind:group={$picked} />
</svelte:template>

<Choice value="a" />
<Choice value="b" />
<Form />
<p>{$picked} {$sizes} {$text}</p>
