import { a, b, current } from './stores.js';

export default {
	hoisted: { Votes: true },
	expanded: { Votes: 0 },
	html: '<button>1</button><button>10</button>',
	test({ act, assert, click, texts }) {
		const subscribers = () => `${a.subscribers} ${b.subscribers}`;

		click('button');
		texts('button', ['2', '10']);
		assert.equal(subscribers(), '1 1');

		act(() => current.set(b));
		click('button');
		texts('button', ['11', '11']);
		assert.equal(subscribers(), '0 2');

		act(() => current.set(null));
		assert.equal(subscribers(), '0 1');
	},
	test_server({ assert }) {
		assert.equal(a.subscribers + b.subscribers, 0);
	}
};
