export default {
	mode: 'runes',
	html: '<p>fade</p>',
	test({ logged }) {
		logged(['fade']);
	}
};
