export default {
	templates: [
		{
			id: 'Clock',
			isolated: true,
			attributes: ['name="Clock"', 'isolated'],
			nodes: ['<time>{text}</time>'],
			options: '<svelte:options runes />',
			instance: "<script>const text = '</svelte:template>';</script>",
			css: "<style>time::after { content: '</svelte:template>'; }</style>"
		}
	]
};
