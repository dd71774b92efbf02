export default {
	html: '<button>false</button><button>true</button><p>at<i>/b</i></p>',
	expanded: { Link: 0, Menu: 1 },
	test({ click, html }) {
		click('button');
		html('<button>true</button><button>false</button><p>at<i>/a</i></p>');
	}
};
