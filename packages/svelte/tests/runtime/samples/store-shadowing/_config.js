import { first } from './stores.js';

export default {
	mode: 'runes',
	test({ assert, click, texts }) {
		texts('button, i, p', ['own first', 'open 1', 'host']);
		click('button');
		click('i');
		texts('button, i, p', ['own second', 'open 2', 'host']);
		assert.equal(first.subscribers, 0);
	}
};
