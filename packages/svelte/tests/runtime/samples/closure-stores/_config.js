import { count } from './count.js';

export default {
	hoisted: { Counter: true },
	html: '<button>1</button><button>1</button>',
	test({ act, click, texts }) {
		click('button');
		texts('button', ['2', '2']);
		act(() => count.set(9));
		texts('button', ['9', '9']);
	}
};
