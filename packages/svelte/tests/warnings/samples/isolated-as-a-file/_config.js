export default {
	warnings: [
		{ code: 'export_let_unused', line: 7, at: 'unused' },
		{ code: 'state_referenced_locally', line: 16, at: 'item' }
	]
};
