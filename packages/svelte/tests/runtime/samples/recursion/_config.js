export default {
	hoisted: { Branch: true },
	html: '<button>grow</button><div>root<div>leaf</div></div>',
	test({ click, html }) {
		click('button');
		html('<button>grow</button><div>top<div>root<div>leaf</div></div></div>');
	}
};
