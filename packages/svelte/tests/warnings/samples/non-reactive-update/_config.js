export default { warnings: [{ code: 'non_reactive_update', line: 2, at: 'count' }] };
