export default {
	html: '<p>host</p><p>dark</p><p>dark</p>'
};
