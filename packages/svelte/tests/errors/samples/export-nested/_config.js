export default { code: 'export_undefined', line: 2, at: 'Row' };
