export default {
	test({ html }) {
		html('<b>bold</b><a href="/">link</a><p id="a" data-marked="">text</p>');
	}
};
