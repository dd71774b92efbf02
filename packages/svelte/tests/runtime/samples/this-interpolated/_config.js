export default {
	html: '<button>money</button><span>3</span><span>4</span><b>$5.00</b>',
	test({ click, html }) {
		click('button');
		html('<button>money</button><b>$3.00</b><b>$4.00</b><span>5</span>');
	}
};
