export default {
	html: '<p></p><p></p><p></p><p></p><p>shown</p>'
};
