export default {
	async: true,
	html: '<p>30</p>'
};
