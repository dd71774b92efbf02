export default {
	html: '<b>a</b><i>a</i>'
};
