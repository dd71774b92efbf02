import { votes } from './stores.js';

export default {
	mode: 'runes',
	async: true,
	html: '<button>1</button><p>1</p>',
	async test({ click, html, settle }) {
		click('button');
		await settle();
		html('<button>2</button><p>2</p>');
	},
	test_server({ assert }) {
		assert.equal(votes.subscribers, 0);
	}
};
