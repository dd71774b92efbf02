import { get } from 'svelte/store';
import { item, later, votes } from './stores.js';

// In legacy mode a removed instance keeps its props, as one with `export let` does.
export default {
	mode: 'legacy',
	migrate: false,
	allowed: ['derived_inert'],
	test({ act, assert, click }) {
		click('button');
		act(() => item.set(null));
		later[0]();
		assert.equal(get(votes), 2);
	}
};
