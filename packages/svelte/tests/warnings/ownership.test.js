import { test } from 'vitest';
import { run_sample } from '../runner/index.js';

const main = `<script>
	let user = $state({ age: 1 });
</script>

<svelte:template name="Editor">
	{let { user = $bindable() } = $props()}
	<p>{user.age}</p>
</svelte:template>

<svelte:template name="Card">
	{let { user } = $props()}
	<Editor bind:user />
	<Older {user} />
</svelte:template>

<svelte:template name="Older" isolated>
	<script>
		let { user } = $props();
	</script>

	<button onclick={() => user.age++}>older</button>
</svelte:template>

<Card {user} />`;

const config = (options) => `
	const warnings = [];
	console.warn = (text) => warnings.push(text);

	export default {
		mode: 'runes',
		options: ${JSON.stringify(options)},
		test({ assert, click, find }) {
			click('button');

			const [binding, mutation] = warnings;
			assert.match(binding, /<Card> in main.svelte passed property .user. to <Editor> in main.svelte/);
			assert.match(binding, /between main.svelte and <Card> in main.svelte/);
			assert.match(mutation, /at <Older> in main.svelte:21:24.* in <Card> in main.svelte/);

			// The inspector opens this file.
			assert.equal(find('p').__svelte_meta.loc.file, 'main.svelte');
		}
	};`;

test.for([{}, { hmr: true }])('an ownership warning names the templates, with %j', (options) => {
	const files = { 'main.svelte': main, '_config.js': config(options) };
	return run_sample({ name: 'ownership', files }, { variants: ({ dev }) => dev });
});
