export default { code: 'legacy_export_invalid', line: 2, at: 'export let text;' };
