import { lay_out } from './moves.js';

export default {
	mode: 'runes',
	async test({ click, logged, settle, target }) {
		for (const selector of ['.leaf']) lay_out(target, selector);
		click('button');
		await settle();
		logged(['b 1 to 0', 'a 0 to 1']);
	}
};
