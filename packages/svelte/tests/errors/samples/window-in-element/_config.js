export default { code: 'svelte_meta_invalid_placement', line: 2, at: '' };
