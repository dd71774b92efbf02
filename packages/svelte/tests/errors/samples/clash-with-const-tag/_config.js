export default { code: 'declaration_duplicate', line: 3, at: 'Row', mentions: ['Row'] };
