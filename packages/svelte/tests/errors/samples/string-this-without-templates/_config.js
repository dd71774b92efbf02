export default { code: 'svelte_component_invalid_this', line: 1, at: '' };
