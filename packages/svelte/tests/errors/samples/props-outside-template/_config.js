export default { code: 'props_invalid_placement', line: 1, at: '$props()' };
