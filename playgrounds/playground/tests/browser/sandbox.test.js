import { long } from 'harness/long';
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
		'App.svelte': `<script>\nimport './a.js';\nconsole.warn('<b>%s</b>', 'x', { list: [0, -0] });\n</script>`,
		'a.js': `\nfor (let i = 0; i < 3; i++) console.log('again');`
	});

	await playground.tab('Console');
	await text_of(playground.details).toBe(
		'again ×3 a.js:2 <b>x</b> { list: [ 0, -0 ] } App.svelte:3'
	);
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
	['a thrown string', `<script>\nthrow 'no';</script>`, /^no App\.svelte:2$/],
	[
		'a loop of effects',
		`<script>let n = $state(0);\n$effect(() => { n++; });</script>`,
		/effect_update_depth_exceeded App\.svelte:2$/
	],
	[
		'an error in a template',
		`<svelte:template name="Boom" let:a>\n{a.b}</svelte:template><Boom />`,
		/\) in Boom in App\.svelte App\.svelte:2$/
	],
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

test('nothing of one run outlives it', async () => {
	const app = `<script>window.runs = (window.runs ?? 0) + 1;</script>{window.runs} `;
	const playground = await run(`${app}a`);
	await text_of(playground.result).toBe('1 a');
	await playground.write(`${app}b`);
	await text_of(playground.result).toBe('1 b');
});

test('the app cannot take the focus from the editor', async () => {
	const playground = await run('');
	const app = (attach) =>
		`<script>const soon = (act) => (node) => { act(node); setTimeout(act, 50, node); };</script>${attach}`;

	for (const [i, markup] of [
		`<input value="a" {@attach soon((node) => { node.focus(); node.select(); window.focus(); })}>`,
		`<dialog {@attach soon((node) => { node.close(); node.showModal(); })}><input></dialog>`,
		`<p popover {@attach soon((node) => node.showPopover())}><input autofocus></p>`,
		`<input required {@attach soon((node) => { alert(); node.reportValidity(); })}>`
	].entries()) {
		await playground.write(app(`${markup}<b>${i}</b>`));
		await text_of(playground.result.locator('b')).toBe(`${i}`);
		await playground.page.waitForTimeout(150);
		await expect
			.poll(() => playground.page.evaluate('document.activeElement.role'), markup)
			.toBe('textbox');
	}

	await playground.result.getByRole('textbox').click();
	await playground.page.keyboard.type('mine', { delay: 30 });
	expect(await playground.result.getByRole('textbox').inputValue()).toBe('mine');
});

test('an endless chain of promises is stopped, and a fix runs', async () => {
	const playground = await run(`<script>
		let n = $state(0);
		const next = async (n) => n + 1;
		$effect(() => { next(n).then((v) => (n = v)); });
	</script>`);

	await text_of(playground.problems).toMatch(/endless loop was stopped.*App\.svelte:\d$/);
	await playground.write('mended');
	await text_of(playground.result).toBe('mended');
});

test.runIf(long)('a result that stops answering is named and replaced', async () => {
	const playground = await run(`<script>setTimeout(() => eval('for (;;);'));</script>`);
	await text_of(playground.problems).toMatch(/did not answer.*app_frozen$/);
	await playground.write('mended');
	await text_of(playground.result).toBe('mended');
});

test.runIf(long)('the time in a dialog does not count against loops', async () => {
	const loop = 'for (let i = 0; i < 500; i++) n++;';
	const playground = await run(`<script>let n = $state(0);</script>
		<button onclick={() => { ${loop} confirm(); ${loop} }}>{n}</button>`);

	playground.page.on('dialog', (dialog) => setTimeout(() => dialog.accept(), 2200));
	await playground.result.getByRole('button').click();
	await text_of(playground.result).toBe('1000');
});

test.runIf(long)('a reload starts the app anew, unless it does nothing else', async () => {
	const playground = await run(`<script>let n = $state(0);</script>
		<button onclick={() => n++ && location.reload()}>{n}</button>`);

	await playground.result.getByRole('button').click();
	await text_of(playground.result).toBe('1');
	await playground.result.getByRole('button').click();
	await text_of(playground.result).toBe('0');

	await playground.write('<script>location.reload();</script>');
	await text_of(playground.problems).toContain('reloads or leaves its page');
});
