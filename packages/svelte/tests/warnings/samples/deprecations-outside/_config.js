export default {
	warnings: [
		{ code: 'slot_element_deprecated', line: 3, at: '<slot />' },
		{
			code: 'svelte_component_deprecated',
			line: 6,
			at: '<svelte:component this={globalThis.View} />'
		}
	],
	options: { runes: true }
};
