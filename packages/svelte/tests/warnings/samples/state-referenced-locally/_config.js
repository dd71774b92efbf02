export default { warnings: [{ code: 'state_referenced_locally', line: 3, at: 'start' }] };
