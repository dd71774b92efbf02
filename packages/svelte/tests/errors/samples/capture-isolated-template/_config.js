export default { code: 'inline_template_capture', line: 6, at: 'Cell', mentions: ['Cell'] };
