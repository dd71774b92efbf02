export default {
	html: '<button>step</button><p class="k1">p1 1,-1 1-10</p>',
	test({ click, html }) {
		click('button');
		html('<button>step</button><p class="k2">p2 2,-2 2-20</p>');
	}
};
