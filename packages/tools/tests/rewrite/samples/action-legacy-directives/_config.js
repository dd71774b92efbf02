export default {
	mode: 'legacy',
	server: false,
	test({ click, html, logged }) {
		click('b');
		logged(['once']);
		html('<button data-text="a"><b>0</b></button>');

		click('button');
		click('button');
		logged([]);
		html('<button data-text="ab"><b>1</b></button>');
	}
};
