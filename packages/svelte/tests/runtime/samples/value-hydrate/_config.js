import { hydrate, unmount } from 'svelte';

const markup = '<!--[--><button>5</button><!--]-->';

export default {
	mode: 'runes',
	test({ act, assert, click, find, load, target, texts }) {
		const island = target.appendChild(document.createElement('div'));
		island.innerHTML = markup;
		const button = find('button');
		let instance;
		act(
			() =>
				(instance = hydrate(load('./main.svelte').Island, {
					target: island,
					props: { start: 5 },
					recover: false
				}))
		);
		click('button');
		texts('button', ['6']);
		assert.equal(find('button'), button);
		act(() => unmount(instance));
		island.remove();
	},
	test_server({ assert, load }) {
		const { body } = load('svelte/server').render(load('./main.svelte').Island, {
			props: { start: 5 }
		});
		assert.equal(body, markup);
	}
};
