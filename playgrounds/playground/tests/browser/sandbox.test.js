import { expect, test } from 'vitest';
import { run, text_of } from './driver.js';

test("the app reaches neither the playground's page, nor its address, nor its storage", async () => {
	const { result } = await run(`<script>
		const attempts = [
			() => parent.document,
			() => parent.location.href,
			() => parent.localStorage,
			() => localStorage,
			() => sessionStorage,
			() => document.cookie,
			() => indexedDB.open('drafts'),
			() => (top.location = 'about:blank')
		];

		function outcome(attempt) {
			try { attempt(); return 'allowed'; } catch (error) { return error.name; }
		}
	</script>
	{origin} {document.baseURI} {attempts.map(outcome).join(' ')}`);

	await text_of(result).toBe(`null about:srcdoc${' SecurityError'.repeat(8)}`);
});

test('the console shows values as text, counts repeats, and names the line', async () => {
	const playground = await run({
		'App.svelte': `<script>\nimport './a.js';\nconsole.warn('<b>%s</b>', 'x', { list: [1] });\n</script>`,
		'a.js': `\nfor (let i = 0; i < 3; i++) console.log('again');`
	});

	await playground.tab('Console');
	await text_of(playground.details).toBe('again ×3 a.js:2 <b>x</b> { list: [ 1 ] } App.svelte:3');
	await playground.click('Clear the console');
	await text_of(playground.details).toBe('What the app logs or throws shows here.');
});

test('an error in a template is traced to its line, and marked there', async () => {
	const playground = await run(`<svelte:template name="Boom" let:user>
	<button onclick={() => {
		user.missing.name = 1;
	}}>go</button>
</svelte:template>
<Boom user={{}} />`);

	await playground.result.getByRole('button').click();
	await text_of(playground.problems).toMatch(/^TypeError: .* App\.svelte:3$/);

	const line = playground.editor.locator('.cm-line:has(.cm-lintRange-error)');
	await text_of(line).toBe('user.missing.name = 1;');
});

test.each([
	['a throw', `<script>\n\nthrow new Error('no');</script>`, /^Error: no App\.svelte:3$/],
	['an endless loop', `<script>\nwhile (true) {}</script>`, /loop was stopped.*App\.svelte:2$/],
	[
		'a missing export',
		`<script>\nimport { no } from 'svelte';no();</script>`,
		/'no' App\.svelte:2$/
	],
	[
		'an unknown name',
		`<script>let name = $state('b');</script><svelte:template name="a" />\n<svelte:component this={name} />`,
		/inline_template_unknown App\.svelte:2$/
	]
])('%s at the start leaves the last good result, dimmed', async (_, source, message) => {
	const playground = await run('good');
	await text_of(playground.result).toBe('good');

	await playground.write(source);
	await text_of(playground.problems).toMatch(message);
	await text_of(playground.result).toBe('good');
	expect(await playground.page.locator('.stale iframe[title]').count()).toBe(1);

	await playground.write('better');
	await text_of(playground.result).toBe('better');
	await text_of(playground.problems).toBe('');
});

test('a rejection is traced, and so is an error on the server only', async () => {
	const playground = await run(`<script>
Promise.reject(new Error('later'));
</script>`);
	await text_of(playground.problems).toBe('Error: later App.svelte:2');

	await playground.write(
		`<script>import { mount } from 'svelte';\nmount(Late, { target: document.body });</script>` +
			'<svelte:template name="Late">fine</svelte:template>'
	);
	await text_of(playground.result).toBe('fine');
	await playground.tab('Server HTML');
	await text_of(playground.output).toMatch(/lifecycle_function_unavailable App\.svelte:2$/);
});

test('nothing of one run outlives it, and the app cannot take the focus from the editor', async () => {
	const app = (text) =>
		`<script>window.runs = (window.runs ?? 0) + 1;</script><input {@attach (e) => e.focus()}>{window.runs} ${text}`;

	const playground = await run(app('a'));
	await text_of(playground.result).toBe('1 a');
	await playground.write(app('b'));
	await text_of(playground.result).toBe('1 b');
	await playground.page.keyboard.type('c');
	await text_of(playground.result).toBe('1 bc');
});
