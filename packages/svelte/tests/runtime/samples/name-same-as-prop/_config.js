export default {
	html: '<i>2</i>'
};
