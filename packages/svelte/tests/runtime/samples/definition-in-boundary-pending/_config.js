export default {
	mode: 'runes',
	// In async mode, `pending` cannot read a constant of its boundary.
	async: false,
	deprecated: ['const_tag_deprecated'],
	server_html: '<p>LIST loading</p>',
	html: '<p>LIST ready</p>'
};
