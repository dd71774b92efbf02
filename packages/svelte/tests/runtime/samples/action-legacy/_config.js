export default {
	mode: 'legacy',
	migrate: false,
	props: { step: 1, on: true },
	deprecated: [
		'action_deprecated',
		'class_directive_deprecated',
		'event_directive_deprecated',
		'legacy_mode_deprecated'
	],
	test({ act, assert, click, find, fire, logged, props }) {
		act(() => (props.step = 10));
		click('b');
		assert.equal(find('b').title, '20');
		click('b');
		assert.equal(find('b').title, '18');

		fire('b', 'focus');
		fire('b', 'focus');
		click('i');
		click('button');
		click('i');
		logged(['focus', 'first', 'second']);
		assert.ok(find('i').matches('.some[data-count="1 items"]'));

		act(() => (props.on = false));
		fire('u', 'focus');
		logged([]);
	}
};
