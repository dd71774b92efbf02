export default { code: 'props_duplicate', line: 3, at: '$props()' };
