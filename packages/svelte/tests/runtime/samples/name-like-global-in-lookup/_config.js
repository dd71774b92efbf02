export default {
	error: ['inline_template_unknown', 'missing']
};
