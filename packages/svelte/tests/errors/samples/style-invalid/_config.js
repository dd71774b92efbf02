export default { code: 'css_global_invalid_placement', line: 5, at: ':global(b)' };
