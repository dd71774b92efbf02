import { first } from './stores.js';

export default {
	mode: 'runes',
	test({ assert, click, texts }) {
		click('button');
		texts('button', ['2 4 first', '1 10 first']);
		click('b');
		click('i');
		texts('button', ['2 6 second', '1 10 first']);
		assert.equal(first.subscribers, 1);
	}
};
