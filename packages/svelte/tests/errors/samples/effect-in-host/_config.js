export default { code: 'effect_invalid_placement', line: 3, at: '$effect(() => {})' };
