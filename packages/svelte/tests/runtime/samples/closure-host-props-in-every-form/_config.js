export default {
	mode: 'runes',
	deprecated: ['class_directive_deprecated'],
	props: { plain: 'host', title: 'rest', onpick: () => console.log('picked') },
	test({ assert, click, find, logged, texts, type }) {
		click('button');
		logged(['picked']);
		type('input', '5');
		texts('button, p', ['own host default', 'host 5']);
		assert.equal(find('button').title + find('button').lang, 'resten');
	}
};
