export default {
	html: '<p>direct</p><p>value</p>'
};
