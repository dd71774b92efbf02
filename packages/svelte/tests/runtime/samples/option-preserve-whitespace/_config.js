export default {
	test({ texts }) {
		texts('p', ['  a   ']);
	}
};
