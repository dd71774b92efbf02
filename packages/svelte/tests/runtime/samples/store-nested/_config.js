import { host, inner, outer } from './stores.js';

export default {
	hoisted: { Outer: false },
	test({ assert, click, texts }) {
		texts('p', ['1', '2', '3']);
		click('button');
		click('i');
		click('b');
		texts('p', ['2', '3', '4']);
		assert.equal(`${host.subscribers} ${outer.subscribers} ${inner.subscribers}`, '1 1 3');
	},
	test_server({ assert }) {
		assert.equal(host.subscribers + outer.subscribers + inner.subscribers, 0);
	}
};
