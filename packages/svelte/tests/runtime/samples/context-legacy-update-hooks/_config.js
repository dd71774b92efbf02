export default {
	mode: 'legacy',
	test({ click, logged, texts }) {
		logged(['before', 'after']);
		click('button');
		texts('button', ['#1']);
		logged(['before', 'after']);
	}
};
