export default {
	mode: 'runes',
	props: { on: true, href: null },
	test({ act, assert, find, html, props }) {
		assert.ok(find('a').matches('[draggable=false][tabindex="-1"]'));
		assert.ok(find('input').matches('[maxlength="3"][size="4"]'));

		// The property `draggable` of a link depends on its `href`.
		act(() => (props.href = '/'));
		act(() => (props.on = false));
		html(
			'<a href="/">a</a><a href="/">b</a><input><input type="checkbox"><progress></progress><img alt="">'
		);
	}
};
