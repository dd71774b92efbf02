export default {
	server_html: '<i>waiting</i>',
	html: '<p>ready</p>'
};
