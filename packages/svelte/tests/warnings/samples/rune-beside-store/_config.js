export default { warnings: [{ code: 'store_rune_conflict', line: 7, at: '$state' }] };
