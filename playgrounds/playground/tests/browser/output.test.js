import { expect, test } from 'vitest';
import { run, text_of } from './driver.js';

const SOURCE = `<script>let n = $state(1);</script>
<svelte:template name="Plain" let:a let:b><i>{a}{b}</i></svelte:template>
<svelte:template name="Count">
	{let own = $state(0)}
	<button onclick={() => own += n++}>{own}</button>
	<style>button { color: teal; }</style>
</svelte:template>
<Plain a="x" b={n} /><Count />`;

test('each tab shows its output, and the app keeps its state behind them', async () => {
	const playground = await run(SOURCE);
	const { output, result } = playground;
	await result.getByRole('button').click();

	for (const [tab, pattern] of [
		['Client JS', /from 'svelte\/internal\/client'/],
		['Server JS', /from 'svelte\/internal\/server'/],
		['Server HTML', /<i>x1<\/i>/],
		['CSS', /button\.svelte-\S+ { color: teal; }/],
		['AST', /InlineTemplate Plain.*InlineTemplate Count/],
		['Result', /^$/]
	]) {
		await playground.tab(tab);
		await text_of(output).toMatch(pattern);
	}

	await text_of(result.getByRole('button')).toBe('1');
	await playground.click('Restart the app');
	await text_of(result.getByRole('button')).toBe('0');
});

test('the list gives the props and captures of each template, and how it was compiled', async () => {
	const playground = await run(SOURCE);
	const cells = (name) => playground.details.getByRole('row', { name }).getByRole('cell');

	await expect
		.poll(() => cells('Plain').allInnerTexts())
		.toEqual(['a, b', 'none', 'yes', '1 of 1 use']);
	expect((await cells('Count').allInnerTexts()).slice(0, 3)).toEqual(['none', 'n', 'no']);

	await playground.click('Count');
	await text_of(playground.page.locator('.cm-activeLine')).toBe('<svelte:template name="Count">');
});

test('a tag that stays a call has its reason, and links to itself and its cause', async () => {
	const playground = await run(
		[
			'<svelte:template name="Box">',
			'<div>é</div>',
			'</svelte:template>',
			'<Box />',
			'{#each [] as item}',
			'<Box --size={item} />',
			'{/each}',
			'<svelte:template name="Loop" let:again>',
			'{#if again}<Loop />{/if}',
			'</svelte:template>',
			'<Loop again />'
		].join('\n')
	);
	const calls = playground.details.getByRole('listitem');
	const active = playground.page.locator('.cm-activeLine');

	await text_of(calls.first()).toMatch(/^Box on line 6 stays a call\. .*--size/);
	await text_of(calls.last()).toMatch(/^Loop on line 11 stays a call\. .+ Cause on line 9$/);
	expect(await calls.count()).toBe(3);

	await playground.click('Box on line 6');
	await text_of(active).toBe('<Box --size={item} />');
	await playground.click('Cause on line 9');
	await text_of(active).toBe('{#if again}<Loop />{/if}');
});

test('a tag that keeps its context names the call that needs it', async () => {
	const playground = await run(
		[
			'<script module>const cn = (name) => name;</script>',
			'<svelte:template name="Box"><p class={cn("box")}></p></svelte:template>',
			'<Box />'
		].join('\n')
	);

	await text_of(playground.details.getByRole('listitem')).toMatch(
		/^Box on line 3 is expanded, and keeps its context\. It calls cn, .+ Cause on line 2$/
	);
});

test('expansion can be turned off, to compare the code', async () => {
	const playground = await run('<svelte:template name="Dot"><hr></svelte:template><p>a</p><Dot />');
	await playground.tab('Client JS');
	await text_of(playground.output).toMatch(/<p>a<\/p>\s*<hr/);

	await playground.page.getByLabel('Expand templates').uncheck();
	await text_of(playground.output).toMatch(/<p>a<\/p>\s*<!>/);
});

test('a node of the AST opens, and points at its source', async () => {
	const playground = await run('<hr>\n{1n + /a/}\n');
	await playground.tab('AST');
	await playground.click('2: ExpressionTag');
	await playground.click('expression: BinaryExpression');
	await playground.click('left: Literal');

	await text_of(playground.output).toContain('raw: "1n"');
	await text_of(playground.page.locator('.cm-activeLine')).toBe('{1n + /a/}');
});

test('the last good code stays while the source has an error', async () => {
	const playground = await run('<p>good</p>');
	await playground.tab('Server JS');
	await text_of(playground.output).toContain('<p>good</p>');

	await playground.write('{#if');
	await text_of(playground.output).toMatch(/last good output.*<p>good<\/p>/);
});

test('await in markup works without a setting', async () => {
	const playground = await run(
		'<svelte:template name="Late">{await Promise.resolve("here")}</svelte:template><Late />'
	);

	await text_of(playground.result).toBe('here');
	await playground.tab('Server HTML');
	await text_of(playground.output).toContain('here');
});

test('a dynamic tag is listed, and an error marks the list as old', async () => {
	const playground = await run(
		'<svelte:template name="a" />\n<svelte:component this={String("a")} />'
	);
	await text_of(playground.details).toContain('The tag on line 2 stays a call');

	await playground.write('{#if');
	await text_of(playground.details).toContain('This list is from before it');
	expect(await playground.details.getByRole('button').last().isDisabled()).toBe(true);
});
