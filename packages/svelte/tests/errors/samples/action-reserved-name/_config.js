export default { code: 'inline_template_invalid_name', line: 1, at: 'name="class"', mentions: [] };
