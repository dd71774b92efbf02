// Objects as values, a value with no input, the shorthand, and a getter that makes a new list.
export default {
	mode: 'runes',
	allowed: ['state_proxy_equality_mismatch'],
	test({ assert, click, find, texts }) {
		for (const id of ['a', 'y', 'x', 't', 's']) click(`#${id}`);
		texts('p', ['a,c|x,y|s,t']);
		assert.deepEqual([find('#a').checked, find('#b').checked], [true, false]);

		for (const id of ['c', 'x', 's']) click(`#${id}`);
		texts('p', ['a|y|t']);
	}
};
