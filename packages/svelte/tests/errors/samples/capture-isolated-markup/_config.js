export default { code: 'inline_template_capture', line: 5, at: 'count', mentions: ['count'] };
