export default {
	mode: 'runes',
	html: '<button>switch</button><p>dark</p><p>host</p>',
	test({ click, texts }) {
		click('button');
		texts('p', ['light', 'host']);
	}
};
