export default {
	html: '<p>outer <i>inner</i></p>'
};
