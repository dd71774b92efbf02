export default {
	test({ assert, find, texts }) {
		texts('p', ['mine']);
		assert.ok(find('p').matches('.a[style][tabindex]'));
	}
};
