export default {
	server: false,
	test({ texts }) {
		texts('pre', ['\nline']);
	}
};
