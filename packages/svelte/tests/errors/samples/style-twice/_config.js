export default { code: 'style_duplicate', line: 3, at: '' };
