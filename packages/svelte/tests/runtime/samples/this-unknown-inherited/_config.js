export default {
	mode: 'runes',
	props: { name: 'known' },
	html: 'known<div>elsewhere</div>',
	async test({ act, assert, find, props, settle }) {
		for (const name of ['constructor', '__proto__', 'toString', 'elsewhere']) {
			act(() => (props.name = name));
			await settle();
			assert.match(find('p').textContent, /inline_template_unknown/);
			assert.ok(find('p').textContent.includes(name));
		}
	}
};
