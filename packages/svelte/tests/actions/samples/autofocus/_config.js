export default {
	mode: 'runes',
	props: { first: true, second: false },
	async test({ act, assert, find, props, settle }) {
		assert.equal(document.activeElement.id, 'first');

		act(() => Object.assign(props, { first: false, second: true }));
		await settle();
		assert.equal(document.activeElement.id, 'first');
		assert.ok(!find('#first').hasAttribute('autofocus'));
	}
};
