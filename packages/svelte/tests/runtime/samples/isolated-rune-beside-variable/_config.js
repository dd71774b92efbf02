export default {
	mode: 'runes',
	html: '<button>width 0px</button>',
	test({ click, html }) {
		click('button');
		html('<button>width 2px</button>');
	}
};
