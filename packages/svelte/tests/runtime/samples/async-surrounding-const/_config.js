export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	async: true,
	html: '<p>item 1!</p><p>item 2!</p>'
};
