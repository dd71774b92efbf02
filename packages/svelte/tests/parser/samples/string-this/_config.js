export default {
	templates: [{ id: 'row', attributes: ['name="row"'] }],
	components: [
		{ this: 'row', type: 'Literal', quoted: true },
		{ this: 'cell-{kind}-{size + 1}', type: 'TemplateLiteral', quoted: true },
		{ this: "'row'", type: 'Literal' },
		{ this: 'View', type: 'Identifier' }
	]
};
