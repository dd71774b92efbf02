export default {
	mode: 'runes',
	warnings: ['state_referenced_locally', 'state_referenced_locally'],
	html: '<button>show</button><b>indirect</b><p>none</p>',
	test({ click, texts }) {
		click('button');
		texts('p', ['late', 'none']);
	}
};
