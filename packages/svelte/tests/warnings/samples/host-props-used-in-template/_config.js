export default {
	warnings: [
		{ code: 'legacy_mode_deprecated', line: 2, at: 'export let used;' },
		{ code: 'export_let_unused', line: 3, at: 'unused' }
	]
};
