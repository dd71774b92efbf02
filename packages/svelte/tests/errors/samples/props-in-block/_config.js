export default { code: 'props_invalid_placement', line: 2, at: '$props()' };
