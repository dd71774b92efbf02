export default { warnings: [{ code: 'css_unused_selector', line: 22, at: 'i' }] };
