export default { code: 'attribute_duplicate', line: 1, at: 'name="Cell"' };
