export default {
	html: '<p>true true true true</p>'
};
