export default { code: 'inline_template_capture', line: 3, at: 'unit', mentions: ['unit'] };
