export default {
	html: '<i>leaf</i><i>leaf</i><i>leaf</i><b>other</b>'
};
