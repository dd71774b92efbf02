export default {
	deprecated: ['action_deprecated', 'class_directive_deprecated'],
	test({ assert, find, logged, texts }) {
		logged(['i', 'u']);
		texts('b, .active > s', ['raw', 'bold', 'bold']);
		assert.equal(find('i').style.color, 'red');
	}
};
