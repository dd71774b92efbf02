export default { code: 'action_invalid_markup', line: 2, at: '<b', mentions: ['children'] };
