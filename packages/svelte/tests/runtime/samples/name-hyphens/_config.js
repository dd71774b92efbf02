export default {
	html: '<p>hyphen</p><p>underscore</p><p>capital</p><p>hyphen underscore</p>'
};
