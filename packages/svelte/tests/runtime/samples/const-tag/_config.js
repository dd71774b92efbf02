export default {
	test({ click, texts }) {
		texts('p', ['6 square (8)', '1 square (8)']);
		click('button');
		texts('p', ['15 square (9)', '1 square (8)']);
	}
};
