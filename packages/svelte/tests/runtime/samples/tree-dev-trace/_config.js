export default {
	server: false,
	// An expanded template has no frame of its own.
	options: { expandTemplates: false },
	test({ assert, find, texts, variant }) {
		texts('b', ['true']);
		if (!variant.dev) return;

		const { loc, parent } = find('b').__svelte_meta;
		assert.deepEqual([loc.file, loc.line, loc.column], ['main.svelte', 8, 2]);
		assert.deepEqual(
			[parent.type, parent.componentTag, parent.file, parent.line],
			['component', 'Traced', 'main.svelte', 12]
		);
	}
};
