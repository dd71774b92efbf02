import { lay_out } from './moves.js';

export default {
	async test({ click, logged, settle, target }) {
		for (const selector of ['i', 'b', 'u', 's']) lay_out(target, selector);
		click('button');
		await settle();
		logged([
			'b 1 to 0',
			'a 0 to 1',
			'b! 1 to 0',
			'a! 0 to 1',
			'b- 1 to 0',
			'a- 0 to 1',
			'b? 1 to 0',
			'a? 0 to 1'
		]);
	}
};
