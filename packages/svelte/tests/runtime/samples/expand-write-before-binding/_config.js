export default {
	mode: 'runes',
	props: { limit: { max: 500 } },
	expanded: { Field: 1 },
	test({ assert, find }) {
		assert.equal(find('input').value, '250');
	}
};
