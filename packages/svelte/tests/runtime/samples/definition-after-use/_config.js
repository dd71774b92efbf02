export default {
	html: '<b>before</b><i>after</i>'
};
