export default { code: 'inline_template_unknown', line: 4, at: 'row' };
