export default { warnings: [{ code: 'export_let_unused', line: 3, at: 'unused' }] };
