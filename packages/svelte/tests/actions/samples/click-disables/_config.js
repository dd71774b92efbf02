export default {
	mode: 'runes',
	async test({ assert, find, logged, real_click }) {
		for (const child of ['b', 'i', 'u', 'u']) {
			await real_click(child);
			logged(['own', 'outer']);
			assert.equal(find(child).parentNode.disabled, child !== 'u');
		}
	}
};
