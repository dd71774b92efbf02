export default {
	mode: 'runes',
	expanded: { Scope: 3 },
	html: '<p><b>a in none<b>b in a</b></b><b>c in none</b></p>',
	test_server({ logged }) {
		logged(['b', 'a', 'c']);
	}
};
