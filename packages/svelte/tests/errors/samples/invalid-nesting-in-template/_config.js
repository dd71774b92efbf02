export default { code: 'node_invalid_placement', line: 2, at: '<div></div>' };
