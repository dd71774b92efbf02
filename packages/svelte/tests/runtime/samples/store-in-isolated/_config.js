export default {
	html: '<i>1</i><b>1</b><button>1</button>',
	test({ click, html }) {
		click('button');
		html('<i>2</i><b>2</b><button>2</button>');
	}
};
