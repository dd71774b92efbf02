export default {
	warnings: [
		{ code: 'export_let_unused', line: 7, at: 'unused' },
		{ code: 'legacy_mode_deprecated', line: 7, at: 'export let unused;' },
		{ code: 'event_directive_deprecated', line: 10, at: 'on:click' },
		{ code: 'state_referenced_locally', line: 16, at: 'item' }
	]
};
