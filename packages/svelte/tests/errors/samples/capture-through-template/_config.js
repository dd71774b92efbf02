export default { code: 'inline_template_capture', line: 9, at: 'count', mentions: ['count'] };
