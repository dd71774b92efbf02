export default {
	mode: 'runes',
	expanded: { Box: 1 },
	props: { title: undefined, note: null, tone: 'a' },
	html: '<div><p class="a"></p></div>',
	test({ act, find, html, props }) {
		// A spread removes an undefined attribute at each update. A plain attribute would leave it.
		find('p').title = 'foreign';
		act(() => (props.tone = ['b', { c: true }]));
		html('<div><p class="b c"></p></div>');

		act(() => (props.tone = 0));
		html('<div><p class="0"></p></div>');

		// It leaves an attribute as it is for a function.
		act(() => (props.note = 'text'));
		act(() => (props.note = () => {}));
		html('<div><p class="0" data-note="text"></p></div>');
	}
};
