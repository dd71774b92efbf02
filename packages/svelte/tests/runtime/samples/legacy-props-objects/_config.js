export default {
	mode: 'legacy',
	deprecated: ['event_directive_deprecated', 'legacy_mode_deprecated'],
	props: { title: 'Your', extra: 1 },
	html: '<button>change</button><label>Your name <input type="text"></label><p>label,type</p><p>title,extra extra</p>',
	test({ act, click, html, props }) {
		click('button');
		act(() => (props.title = 'My'));
		html('My name <input type="email">', 'label');
	}
};
