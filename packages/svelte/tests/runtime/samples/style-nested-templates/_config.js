export default {
	test({ style }) {
		style('#inner', 'opacity', '0.5');
		style('#inner', 'order', '2');
		style('#outer', 'order', '1');
		style('#outer', 'z-index', 'auto');
		style('#used', 'order', '0');
	}
};
