export default {
	mode: 'runes',
	props: { text: 'host' },
	test({ assert, find, texts }) {
		texts('label', ['host own']);
		assert.equal(find('label').htmlFor, find('input').id);
	}
};
