export default {
	html: '<button id="a">a0</button><p>0</p><button id="b">b0</button><p>0</p>',
	test({ click, texts }) {
		click('#a');
		texts('button, p', ['a1', '1', 'b0', '0']);
	}
};
