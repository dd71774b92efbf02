// In legacy mode, `{#key}` takes any object as changed.
export default {
	mode: 'runes',
	migrate: false,
	expanded: { Keyed: 1 },
	test({ assert, click, find }) {
		const inputs = [find('#expanded'), find('#called'), find('#isolated')];
		click('button');
		assert.deepEqual(
			inputs.map(({ isConnected }) => isConnected),
			[true, true, true]
		);
	}
};
