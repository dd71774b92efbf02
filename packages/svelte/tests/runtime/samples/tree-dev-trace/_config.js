export default {
	mode: 'runes',
	async test({ assert, click, find, logged, settle, variant }) {
		if (variant.dev) {
			const { loc, parent } = find('b').__svelte_meta;
			assert.deepEqual({ ...loc }, { file: 'main.svelte', line: 11, column: 2 });
			assert.deepEqual(
				[parent.type, parent.componentTag, parent.file, parent.line],
				['component', 'Risky', 'main.svelte', 17]
			);
		}
		click('button');
		await settle();
		logged([String(variant.dev)]);
	}
};
