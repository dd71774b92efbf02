export default {
	warnings: [
		{ code: 'const_tag_deprecated', line: 2, at: '{@const wide = width > 9}' },
		{ code: 'event_directive_deprecated', line: 3, at: 'on:click={alert}' },
		{ code: 'class_directive_deprecated', line: 4, at: 'class:wide' },
		{ code: 'action_deprecated', line: 5, at: 'use:console.log' },
		{ code: 'debug_tag_deprecated', line: 6, at: '{@debug wide}' },
		{ code: 'svelte_self_deprecated', line: 7, at: '<svelte:self />' }
	],
	options: { runes: true }
};
