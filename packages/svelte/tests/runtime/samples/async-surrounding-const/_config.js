export default {
	mode: 'runes',
	async: true,
	html: '<p>item 1!</p><p>item 2!</p>'
};
