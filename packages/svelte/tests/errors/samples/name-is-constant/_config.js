export default { code: 'constant_assignment', line: 3, at: 'Row = null' };
