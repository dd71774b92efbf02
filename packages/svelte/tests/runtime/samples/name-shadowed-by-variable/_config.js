export default {
	html: '<i>other</i><b>template</b>'
};
