import { current } from './current.js';

export default {
	test({ act, assert, click, find, html }) {
		html('<b>hi</b>', 'p');
		click('#file');
		html('<u>outside</u>', 'p');

		for (const falsy of [null, undefined, false, 0, '']) {
			act(() => current.set('Italic'));
			html('<i>hi</i>', 'p');
			act(() => current.set(falsy));
			html('', 'p');
		}

		click('#value');
		const element = find('i');
		act(() => current.set('Italic'));
		assert.equal(find('i'), element);
	}
};
