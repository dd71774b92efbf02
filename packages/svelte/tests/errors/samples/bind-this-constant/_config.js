export default { code: 'constant_binding', line: 5, at: 'bind:this={Row}' };
