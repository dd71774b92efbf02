export default { code: 'inline_template_unknown', line: 3, at: 'inner', mentions: ['inner'] };
