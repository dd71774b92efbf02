export default {
	test({ click, texts }) {
		texts('p', ['1']);
		click('button');
		texts('p', ['0']);
	}
};
