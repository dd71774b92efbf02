export default {
	html: '<b>1</b><b>1</b><b>4</b><b>4</b>'
};
