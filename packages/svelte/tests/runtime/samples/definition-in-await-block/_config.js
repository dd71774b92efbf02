export default {
	server_html: '<i>waiting</i>',
	html: '<b>hello</b>'
};
