export default { code: 'bindable_invalid_location', line: 2, at: '$bindable()' };
