export default { warnings: [{ code: 'inline_template_unused', line: 6, at: '<svelte:template' }] };
