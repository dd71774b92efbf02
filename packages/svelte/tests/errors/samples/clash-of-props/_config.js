export default { code: 'declaration_duplicate', line: 1, at: 'item', mentions: ['item'] };
