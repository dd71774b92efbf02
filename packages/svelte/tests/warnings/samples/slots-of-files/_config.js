export default {
	warnings: [
		{ code: 'let_directive_deprecated', line: 6, at: 'let:inner' },
		{ code: 'slot_attribute_deprecated', line: 10, at: 'slot="one"' },
		{ code: 'let_directive_deprecated', line: 11, at: 'let:outer' },
		{ code: 'svelte_fragment_deprecated', line: 12, at: '<svelte:fragment slot="three" />' },
		{ code: 'slots_deprecated', line: 13, at: '$$slots' },
		{ code: 'slot_attribute_deprecated', line: 14, at: 'slot="four"' }
	]
};
