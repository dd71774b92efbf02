export default {
	loose: true,
	templates: [
		{ nodes: ['one'] },
		{ attributes: ['name=""'], nodes: ['two'] },
		{ attributes: ['nam'], nodes: ['three'] }
	]
};
