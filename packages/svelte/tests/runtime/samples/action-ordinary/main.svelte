<script module>
	export const action = label;
</script>

<script>
	import { fromAction } from 'svelte/attachments';
	let { text } = $props();
</script>

<svelte:template name="label" action>
	{let { text = 'default', ...rest } = $props()}
	<target title={text} {...rest} />
</svelte:template>

<b use:label></b>
<i use:label={{ text, lang: text }}></i>
<u {@attach fromAction(label, () => ({ text }))}></u>
