export default {
	html: '<button>abc</button>',
	test({ click, html }) {
		click('button');
		html('<button>bca</button>');
	}
};
