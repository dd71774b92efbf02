export default {
	html: '<p>Ada</p>'
};
