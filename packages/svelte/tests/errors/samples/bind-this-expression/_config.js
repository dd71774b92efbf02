export default { code: 'bind_invalid_expression', line: 1, at: 'bind:this={make()}' };
