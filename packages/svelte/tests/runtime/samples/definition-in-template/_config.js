export default {
	hoisted: { Size: true, Length: false },
	test({ click, texts }) {
		texts('p', ['2cm by 3cm', '4m by 5m']);
		click('button');
		texts('p', ['2in by 3in', '4m by 5m']);
	}
};
