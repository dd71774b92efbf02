export default {
	loose: true,
	templates: [{ id: 'Row', attributes: ['name="Row"', 'let:item'], nodes: ['<li>{item}</li>'] }]
};
