export default { warnings: [{ code: 'inline_template_unused', line: 1, at: '<svelte:template' }] };
