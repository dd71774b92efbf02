import { get } from 'svelte/store';
import { rows, text, user } from './stores.js';

export default {
	test({ assert, click, find, texts, type }) {
		type('.text', 'b');
		click('button');
		assert.equal(get(text), 'b!');
		assert.equal(find('.text').value, 'b!');

		click('b');
		texts('b', ['2']);
		assert.equal(get(user).age, 2);

		const names = [];
		const unsubscribe = rows.subscribe(([{ name }]) => names.push(name));
		type('.row', 'y');
		unsubscribe();
		assert.equal(names.join(), 'x,y');
	}
};
