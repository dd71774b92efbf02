export default {
	test({ assert }) {
		assert.equal(document.head.querySelectorAll('meta, link, base').length, 3);
	}
};
