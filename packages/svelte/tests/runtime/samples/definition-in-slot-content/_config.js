export default {
	html: '<nav><a href="#top">home</a></nav>'
};
