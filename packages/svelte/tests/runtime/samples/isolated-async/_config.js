export default {
	async: true,
	html: '<p>user 1</p>'
};
