export default {
	html: '<b>main</b><i>side 1</i>'
};
