export default {
	mode: 'runes',
	server_html: '<input><p></p>',
	html: '<input><p>input</p>'
};
