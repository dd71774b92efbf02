export default {
	test({ click, texts }) {
		texts('p', ['first spread last']);
		click('button');
		texts('p', ['first new last']);
	}
};
