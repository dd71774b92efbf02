export default { code: 'js_parse_error', line: 3, at: '' };
