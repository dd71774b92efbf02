export default {
	html: '<p>safe</p>'
};
