import { current, first, second, unit } from './stores.js';

export default {
	test({ act, assert, click, find, style }) {
		const subscribers = () => [first, second, unit].map((store) => store.subscribers).join();

		click('button');
		assert.equal(find('button').title, '2 votes');
		assert.equal(find('button').dataset.text, 'a');
		style('button', 'order', '1');

		act(() => current.set(second));
		assert.equal(find('button').title, '10 votes');
		assert.equal(subscribers(), '0,1,1');

		act(() => current.set(null));
		assert.equal(subscribers(), '0,0,0');
	}
};
