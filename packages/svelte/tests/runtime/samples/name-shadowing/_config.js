export default {
	html: '<div><i>inner</i><i>Inner</i><b>outer</b><b>Outer</b></div><b>outer</b>'
};
