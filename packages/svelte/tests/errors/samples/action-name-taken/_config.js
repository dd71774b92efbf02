export default { code: 'declaration_duplicate', line: 4, at: 'press', mentions: [] };
