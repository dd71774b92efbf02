export default { code: 'action_invalid_markup', line: 3, at: '<p', mentions: ['Move this'] };
