export default {
	mode: 'runes',
	expanded: { Unread: 2, Read: 1 },
	server_html: '<p><b></b><b></b><i></i></p>',
	html: '<p><b></b><b></b><i>i</i>b</p>'
};
