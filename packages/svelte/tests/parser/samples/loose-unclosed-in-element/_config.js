export default {
	loose: true,
	templates: [{ id: 'Row', attributes: ['name="Row"'], nodes: ['<b>text</b>'] }]
};
