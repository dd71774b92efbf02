export default {
	mode: 'runes',
	async: true,
	html: '<p>Hello!</p>',
	test({ logged }) {
		logged(['pre Ada', 'Hello Ada']);
	}
};
