export default {
	html: '<b>before</b>'
};
