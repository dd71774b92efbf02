export default {
	mode: 'runes',
	async: true,
	html: '<p>item 1! string</p>'
};
