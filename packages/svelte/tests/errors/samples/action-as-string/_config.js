export default { code: 'action_invalid_use', line: 2, at: 'Press', mentions: [] };
