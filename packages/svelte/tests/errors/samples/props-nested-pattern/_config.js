export default { code: 'props_invalid_pattern', line: 2, at: 'a: { b }' };
