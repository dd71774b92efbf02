export default {
	error: ['inline_template_unknown', '`${\\b']
};
