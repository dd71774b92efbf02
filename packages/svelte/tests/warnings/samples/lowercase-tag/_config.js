export default { warnings: [{ code: 'inline_template_misspelled', line: 3, at: 'badge' }] };
