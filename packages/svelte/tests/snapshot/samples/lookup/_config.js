export default {
	contains: ['inline_template_unknown']
};
