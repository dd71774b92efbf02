export default {
	mode: 'runes',
	async: true,
	server_html: '<i>waiting</i>',
	html: '<p>ready</p>'
};
