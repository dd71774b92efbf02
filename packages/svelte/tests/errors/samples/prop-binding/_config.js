export default { code: 'constant_binding', line: 1, at: 'bind:value' };
