export default { code: 'bind_invalid_target', line: 2, at: 'bind:value={a}', mentions: [] };
