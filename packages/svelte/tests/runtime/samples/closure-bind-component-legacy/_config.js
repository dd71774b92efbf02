export default {
	mode: 'legacy',
	server_html: '<p>from below</p><i>from below</i>',
	html: '<p>from below</p><i>from below</i>'
};
