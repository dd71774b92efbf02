export default {
	html: '<p>plain</p>',
	test({ logged }) {
		logged(['chosen']);
	}
};
