export default {
	html: '<b>inner</b><i>outer</i>'
};
