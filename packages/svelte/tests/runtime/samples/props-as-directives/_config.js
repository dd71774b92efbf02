export default {
	test({ assert, find, logged, texts }) {
		logged(['i', 'u']);
		texts('b, .active > s', ['raw', 'bold', 'bold']);
		assert.equal(find('i').style.color, 'red');
	}
};
