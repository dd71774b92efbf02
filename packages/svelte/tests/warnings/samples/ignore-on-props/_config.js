export default { warnings: [{ code: 'state_referenced_locally', line: 6, at: 'open' }] };
