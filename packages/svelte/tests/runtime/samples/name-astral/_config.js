export default {
	html: '<p>one</p><p>two</p><p>three</p>'
};
