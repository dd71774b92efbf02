export default { code: 'inline_template_invalid_attribute', line: 5, at: 'bind:value' };
