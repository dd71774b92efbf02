export default { code: 'constant_assignment', line: 2, at: 'item = 1' };
