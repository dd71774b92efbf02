export default { code: 'inline_template_duplicate', line: 2, at: 'Row' };
