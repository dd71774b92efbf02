export default {
	mode: 'runes',
	html: '<p>boolean</p>',
	server_html: '<p>undefined</p>'
};
