export default {
	html: '<button>rename</button><div>Hello <b>Ada</b></div><div>nothing for Ada</div>',
	test({ click, texts }) {
		click('button');
		texts('div', ['Hello Bo', 'nothing for Bo']);
	}
};
