export default { code: 'declaration_duplicate', line: 5, at: 'Row', mentions: ['Row'] };
