export default {
	error: ['inline_template_unknown', '__proto__', 'known']
};
