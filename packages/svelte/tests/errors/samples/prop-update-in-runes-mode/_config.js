export default { code: 'constant_assignment', line: 2, at: 'count++', options: { runes: true } };
