export default { code: 'script_duplicate', line: 3, at: '' };
