export default {
	deprecated: ['const_tag_deprecated'],
	html: '<button>Ada 8</button>',
	test({ click, logged }) {
		click('button');
		logged(['click']);
	}
};
