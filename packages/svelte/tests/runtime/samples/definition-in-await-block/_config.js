export default {
	deprecated: ['await_block_deprecated'],
	server_html: '<i>waiting</i>',
	html: '<b>hello</b>'
};
