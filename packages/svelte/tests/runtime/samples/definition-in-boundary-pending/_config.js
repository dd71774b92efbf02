export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	server_html: '<p>LIST loading</p>',
	html: '<p>LIST ready</p>'
};
