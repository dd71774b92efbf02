export default {
	mode: 'legacy',
	html: '<b>hi</b><button>ask</button>',
	test({ click, logged }) {
		click('button');
		logged(['function']);
	}
};
