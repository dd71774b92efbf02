export default { code: 'inline_template_capture', line: 7, at: 'format', mentions: ['format'] };
