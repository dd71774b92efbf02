import { count, shown } from './stores.js';

export default {
	hoisted: { Hoisted: true, Captured: false },
	html: '<p>1</p><button>1m</button><i>1!</i>',
	test({ act, assert, click, html }) {
		click('button');
		html('<p>2</p><button>2km</button><i>2!</i>');
		assert.equal(count.subscribers, 2);

		act(() => shown.set(false));
		assert.equal(count.subscribers, 1);
	},
	test_server({ assert }) {
		assert.equal(count.subscribers, 0);
	}
};
