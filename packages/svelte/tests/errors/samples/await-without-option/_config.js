export default { code: 'experimental_async', line: 1, at: 'await 1' };
