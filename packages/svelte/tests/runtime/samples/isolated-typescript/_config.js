export default {
	html: '<p>typed</p>'
};
