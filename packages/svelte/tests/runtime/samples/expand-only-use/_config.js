export default {
	mode: 'runes',
	deprecated: ['class_directive_deprecated', 'const_tag_deprecated'],
	expanded: { Short: 1, List: 1, Point: 1, Run: 1 },
	props: {
		color: 'red',
		active: false,
		items: [{ id: 'a' }, { id: 'bb', active: 'yes' }],
		point: { x: 1, y: 2 },
		api: {
			name: 'api',
			run() {
				console.log(this?.name === 'api' ? 'bound' : 'unbound');
			}
		}
	},
	test({ act, assert, click, find, logged, props, texts }) {
		texts('.short.active', ['red']);
		texts('.row', ['0 a no 1 2red', '1 bb yes 2 2red']);
		texts('.point', ['1 2']);

		act(() => {
			Object.assign(props, { color: 'blue', active: true, point: { x: 3, y: 4 } });
			props.items = [{ id: 'bb' }];
		});
		texts('.short:not(.active)', ['blue']);
		assert.equal(find('.short').style.color, 'blue');
		assert.equal(find('.short').title, '{"color":"blue"}');
		texts('.row', ['0 bb no 2 1blue']);
		texts('.point', ['3 4']);

		click('button');
		logged(['unbound', 'unbound', 'unbound']);
	}
};
