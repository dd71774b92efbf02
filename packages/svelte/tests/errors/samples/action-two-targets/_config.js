export default { code: 'action_invalid_markup', line: 3, at: '<target', mentions: ['only one'] };
