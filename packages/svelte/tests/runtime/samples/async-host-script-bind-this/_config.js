export default {
	mode: 'runes',
	async: true,
	html: '<p>Ada</p>'
};
