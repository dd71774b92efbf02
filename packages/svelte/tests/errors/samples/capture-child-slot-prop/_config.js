export default { code: 'inline_template_capture', line: 2, at: 'user', mentions: ['user'] };
