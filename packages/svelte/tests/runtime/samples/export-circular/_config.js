export default {
	html: '<p><i>leaf</i></p>'
};
