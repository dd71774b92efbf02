const page = (text) => `<p>
	<b title="${text}">${text}</b>
	<i data-b="b">${text} function</i>
	<u title="${text}"></u><s lang="de"></s>
	<button>log</button>
</p>`;

export default {
	mode: 'runes',
	expanded: { Whole: 1, Keys: 1, Twice: 1, Later: 1 },
	props: { text: 'one' },
	html: page('one'),
	test({ act, click, html, logged, props }) {
		act(() => (props.text = 'two'));
		html(page('two'));

		click('button');
		logged(['{"first":2,"text":"two"}']);
	}
};
