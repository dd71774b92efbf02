export default {
	templates: [
		{
			id: 'Row',
			attributes: ['name="Row"', 'let:item', 'let:at={{ x, y }}'],
			nodes: ['{@const z = x + y}', '<li>{item}</li>']
		}
	]
};
