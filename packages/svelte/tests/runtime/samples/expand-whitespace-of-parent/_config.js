export default {
	test({ texts }) {
		texts('select, pre', ['a b', 'one two', 'one two']);
	}
};
