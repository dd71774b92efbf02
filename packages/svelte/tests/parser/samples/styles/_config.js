export default {
	host: ['css'],
	templates: [
		{
			id: 'Outer',
			attributes: ['name="Outer"'],
			nodes: ['<svelte:template name="Inner"><style lang="css">b {}</style></svelte:template>'],
			css: '<style>a {}</style>'
		},
		{ id: 'Inner', attributes: ['name="Inner"'], css: '<style lang="css">b {}</style>' },
		{ id: 'Plain', attributes: ['name="Plain"'], nodes: ['<div><style>i {}</style></div>'] }
	]
};
