export default {
	test({ assert, find, texts }) {
		assert.equal(find('pre').title, 'one\n\t\ttwo');
		texts('[title], p', ['\t\tfirst\n\t\t\tsecond', 'a\n\t\tb']);
		texts('#outer', ['x\n\t\n\t\n\t\ty\n\t']);
	}
};
