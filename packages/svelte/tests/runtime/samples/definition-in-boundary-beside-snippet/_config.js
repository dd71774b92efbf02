export default {
	mode: 'runes',
	async: true,
	server_html: '<b>list</b>',
	html: '<h1><b>list</b></h1>'
};
