export default { code: 'inline_template_capture', line: 7, at: '$count', mentions: ['count'] };
