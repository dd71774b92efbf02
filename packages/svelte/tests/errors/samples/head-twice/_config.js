export default { code: 'svelte_meta_duplicate', line: 3, at: '' };
