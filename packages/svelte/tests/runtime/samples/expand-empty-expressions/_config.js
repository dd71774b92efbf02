// A call hydrates a body of several empty expressions. Stock Svelte cannot do so beside an element.
export default {
	mode: 'runes',
	expanded: { Pair: 1, Joined: 1, Box: 1, Either: 1 },
	test({ click, texts }) {
		texts('p', [']', ']', '[]', ']']);
		click('button');
		texts('p', ['xy]', 'xy]', '[xy]', 'xyx]']);
		texts('i', [']', ']', '[', ']', ']']);
	}
};
