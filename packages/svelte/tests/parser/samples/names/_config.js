export default {
	templates: [
		{ id: 'table-row', attributes: ["name='table-row'"] },
		{ id: 'bare', attributes: ['name=bare'] },
		{ id: '見出し', attributes: ["name={'見出し'}"] },
		{ id: '𠮷', attributes: ['name = "𠮷"'] }
	]
};
