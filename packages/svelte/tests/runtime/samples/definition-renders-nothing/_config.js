export default {
	warnings: ['inline_template_unused'],
	html: '<p>abc</p>'
};
