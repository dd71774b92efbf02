export default {
	loose: true,
	templates: [{ id: 'Row', attributes: ['name="Row"', 'let:item'], nodes: ['{item.}'] }],
	components: [{ this: 'Ro', type: 'Literal', quoted: true }]
};
