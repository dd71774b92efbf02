export default { code: 'rune_invalid_arguments_length', line: 2, at: '$effect.pre()' };
