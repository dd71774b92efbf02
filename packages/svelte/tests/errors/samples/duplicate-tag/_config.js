export default { code: 'inline_template_duplicate', line: 3, at: 'Row', mentions: ['Row'] };
