export default {
	html: '<p>1 again</p><p>2 again</p>'
};
