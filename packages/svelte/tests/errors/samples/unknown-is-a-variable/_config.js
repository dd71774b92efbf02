export default { code: 'inline_template_unknown', line: 7, at: 'Card', mentions: ['Card'] };
