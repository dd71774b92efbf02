import { expect, test } from 'vitest';
import { open, run, text_of } from './driver.js';

const opacity = ({ page }) =>
	expect.poll(() => page.locator('.frames').evaluate((node) => getComputedStyle(node).opacity));

test('an error is marked in place and explained, while the last good result stays', async () => {
	const playground = await open('#new');
	const { page, editor, problems, result } = playground;
	await text_of(result).toBe('Hello world!');
	await text_of(editor.locator('.token-string')).toMatch(/Greeting.*world/);

	const source =
		'<svelte:template name="row">ok</svelte:template>\n<svelte:component this="rwo" />';
	await playground.write(source);

	await text_of(problems).toMatch(/rwo.*inline_template_unknown App.svelte:2$/);
	await text_of(editor.locator('.cm-lintRange-error')).toContain('rwo');
	await opacity(playground).toBe('0.4');
	await text_of(result).toBe('Hello world!');

	await editor.locator('.cm-lintRange-error').first().hover();
	await page.locator('.cm-tooltip').getByRole('link', { name: 'inline_template_unknown' }).click();
	await text_of(page.locator('h3:focus')).toBe('inline_template_unknown');

	await playground.follow('Editor');
	await playground.write(source.replace('rwo', 'row'));
	await text_of(result).toBe('ok');
	await opacity(playground).toBe('1');
	await text_of(problems).toBe('');
});

test("a warning does not stop the app, and links to Svelte's explanation", async () => {
	const { editor, problems, result } = await run('<p>é🧮</p><img>');

	await text_of(result).toBe('é🧮');
	await text_of(editor.locator('.cm-lintRange-warning')).toBe('<img>');
	expect(await problems.getByRole('link').getAttribute('href')).toBe(
		'https://svelte.dev/e/a11y_missing_attribute'
	);
});

test('files are added, imported, renamed with their imports, and deleted after a question', async () => {
	const playground = await open('#new');
	const { page, files, problems, result } = playground;

	for (const [name, source] of [
		['step.js', 'export default 5;'],
		['n.svelte.js', `import step from './step.js'; export const n = $state({ value: step });`],
		['Show.svelte', `<script>import { n } from './n.svelte.js';</script>n = {n.value}`]
	]) {
		await playground.add_file(name);
		await playground.write(source);
	}

	await playground.click('App.svelte');
	await playground.write(`<script>import Show from './Show.svelte';</script><Show />`);
	await text_of(result).toBe('n = 5');

	await playground.click('step.js');
	await playground.click('Rename step.js');
	await playground.name_file('App.svelte');
	await text_of(page.getByRole('alert')).toBe('There is already a file called App.svelte.');
	await playground.name_file('other.js');
	await text_of(files).toBe('App.svelte other.js n.svelte.js Show.svelte');
	expect(await playground.saved('n.svelte.js')).toContain(`from './other.js'`);

	await playground.editor.press('ControlOrMeta+z');
	await expect.poll(() => playground.saved('other.js')).toBe('');
	await playground.write('export default 6;');
	await text_of(result).toBe('n = 6');

	await playground.click('Rename other.js');
	await playground.click('Show.svelte');
	await expect.poll(() => page.getByLabel('File name').count()).toBe(0);

	await playground.click('other.js');
	await playground.click('Delete other.js');
	await playground.click('Keep it');
	await playground.click('Delete other.js');
	await playground.click('Delete');
	await text_of(files).toContain('App.svelte n.svelte.js Show.svelte');
	await text_of(problems).toMatch(/no file \.\/other\.js.*import_not_found n\.svelte\.js:1$/);
});

test('each file has its own undo history, which outlasts a visit to the docs', async () => {
	const playground = await run({ 'App.svelte': 'one', 'a.js': '// a' });
	await playground.write('two');
	await playground.click('a.js');
	await playground.write('// b');
	await playground.follow('Docs');
	await playground.follow('Editor');
	await playground.click('App.svelte');
	await playground.editor.press('ControlOrMeta+z');

	await text_of(playground.result).toBe('one');
});

test('a fault in another file is a click away', async () => {
	const playground = await run({
		'App.svelte': `<script>import './a.js';</script>`,
		'a.js': `\n\nimport 'node:fs';`
	});

	await text_of(playground.problems).toMatch(/import_unavailable a\.js:3$/);
	await playground.click('a.js:3');
	await text_of(playground.page.locator('.cm-focused .cm-activeLine')).toBe(`import 'node:fs';`);
});

test("the file's templates are offered as completions", async () => {
	const playground = await open('#new');
	await text_of(playground.details).toContain('Greeting');

	await playground.editor.press('ControlOrMeta+End');
	await playground.page.keyboard.type('<Gr');
	await text_of(playground.page.getByRole('option').first()).toContain('Greeting');
});

test("a definition's attributes and the file's actions are offered as completions", async () => {
	const playground = await open('#new');
	const { page, editor, details } = playground;
	const source = '<svelte:template name="glow" action><target /></svelte:template>\n';

	for (const [typed, offered] of [
		['<svelte:template name="A" gen', /^generics/],
		['<svelte:template name="A" exp', /^export/],
		['<p use:gl', /^glow/],
		['<p {@attach gl', /^glow/]
	]) {
		await playground.write(source);
		await text_of(details).toContain('glow action');
		await editor.press('ControlOrMeta+End');
		await page.keyboard.type(typed);
		await text_of(page.getByRole('option').first()).toMatch(offered);
	}
});

test.each([
	['a tag', '<svelte:template name="A">{', '$effect(() => {})}'],
	['a script', '<script>', '$effect(() => {});']
])('an effect is completed as %s needs it', async (_, before, expected) => {
	const playground = await open('#new');
	const { page, editor } = playground;

	await playground.write(before.endsWith('{') ? `${before}}` : before);
	await editor.press('ControlOrMeta+End');
	if (before.endsWith('{')) await editor.press('ArrowLeft');
	await page.keyboard.type('$effec');
	await page.getByRole('option', { name: '$effect', exact: true }).click();

	const typed = async () => (await playground.source()).slice(before.length).replace(/\n\s*/g, '');
	await expect.poll(typed).toBe(expected);
});

test('App.svelte cannot be an action', async () => {
	const playground = await run('<script context="action"></script><target />');
	await text_of(playground.problems).toMatch(/cannot be an action.*entry_is_action/);
});

test('a project over the limit is kept, but not compiled', async () => {
	const playground = await open('#new');
	await playground.write('words\n'.repeat(90_000));
	await playground.reload();

	await text_of(playground.problems).toMatch(/540,000 characters.*project_too_large$/);
});
