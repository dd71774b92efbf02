export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	props: { step: 2 },
	hoisted: { Controls: false },
	test({ act, click, props, texts, type }) {
		click('button');
		act(() => (props.step = 5));
		click('button');
		type('input', 'Bo');
		texts('button, p', ['twice 14', 'Bo 7']);
	}
};
