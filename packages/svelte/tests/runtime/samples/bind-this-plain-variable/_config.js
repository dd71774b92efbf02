export default {
	deprecated: ['legacy_mode_deprecated'],
	html: '<b>before</b>'
};
