export default { code: 'action_invalid_use', line: 2, at: 'open && Press', mentions: [] };
