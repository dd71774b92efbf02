export default {
	html: '<p>module <b>root</b> local shadow</p><p>module</p>'
};
