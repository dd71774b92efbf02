import { lay_out } from './moves.js';

export default {
	mode: 'runes',
	async test({ click, logged, settle, target }) {
		for (const selector of ['li']) lay_out(target, selector);
		click('button');
		await settle();
		logged(['row B 1 to 0', 'row A 0 to 1']);
	}
};
