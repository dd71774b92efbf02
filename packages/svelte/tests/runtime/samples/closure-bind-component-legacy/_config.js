export default {
	mode: 'legacy',
	deprecated: ['legacy_mode_deprecated'],
	server_html: '<p>from below</p><i>from below</i>',
	html: '<p>from below</p><i>from below</i>'
};
