export default {
	html: '<i>inner</i><b>outer</b>'
};
