export default {
	hoisted: { Plain: true, Parcel: false },
	html: '<button>convert</button><p><b>2kg</b></p>',
	test({ click, texts }) {
		click('button');
		texts('b', ['2lb']);
	}
};
