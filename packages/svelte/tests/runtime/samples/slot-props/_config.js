export default {
	html: '<button>add</button><p>0a</p><b slot="total">1</b>',
	test({ click, html }) {
		click('button');
		html('<button>add</button><p>0b</p><p>1a</p><b slot="total">2</b>');
	}
};
