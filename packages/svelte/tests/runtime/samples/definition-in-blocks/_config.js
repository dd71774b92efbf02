export default {
	hoisted: { State: false, Letter: false, Keyed: false },
	html: '<button>toggle</button><b>open</b><p>0+a</p><p>1+b</p><u>true</u>',
	test({ click, html }) {
		click('button');
		html('<button>toggle</button><i>closed</i><p>0-a</p><p>1-b</p><u>false</u>');
	}
};
