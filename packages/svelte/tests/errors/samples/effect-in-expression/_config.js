export default { code: 'effect_invalid_placement', line: 2, at: '$effect(() => {})' };
