export default { code: 'action_invalid_markup', line: 4, at: '<p', mentions: [] };
