export default {
	mode: 'runes',
	deprecated: ['const_tag_deprecated'],
	async: true,
	server_html: '<i>waiting</i>',
	html: '<p>ready</p>'
};
