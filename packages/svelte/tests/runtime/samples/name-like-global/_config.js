export default {
	html: '<b>12</b><i>default</i><i>constructor</i><i>proto</i><i>root</i><i>undefined</i>'
};
