export default { code: 'inline_template_invalid_name', line: 5, at: 'name={kind}' };
