export default {
	html: '<button>Ada 8</button>',
	test({ click, logged }) {
		click('button');
		logged(['click']);
	}
};
