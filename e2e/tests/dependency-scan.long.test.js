// Vite's scan is out of the compiler's reach. The compiler must warn exactly where it fails.
import { write_files } from 'harness/project';
import { expect } from 'vitest';
import { expect_texts, test, visit } from '../src/browser.ts';
import { create_app, vite } from '../src/fixtures.ts';
import { start_server } from '../src/server.ts';

const ROW = '<svelte:template name="Row"><p>row</p></svelte:template><Row />';
const exported = (lang) => `<script module ${lang}>export { Row };</script>${ROW}`;
const typed = (lang) => `<script lang="ts"></script>
	<svelte:template name="Row" isolated>
		<script ${lang}>const text: string = 'row';</script>
		<p>{text}</p>
	</svelte:template>
	<Row />`;

test.for([
	['an export', exported(''), true],
	['an export with `lang`', exported('lang="ts"'), false],
	['an export beside a snippet', `${exported('')}{#snippet a()}{/snippet}`, false],
	[
		'`export` on a definition',
		`<script>import { Row } from './Row.svelte';</script><Row />`,
		false
	],
	['a type', typed(''), true],
	['a type with `lang`', typed('lang="ts"'), false]
])('%s', async ([, source, fails], { page, onTestFinished }) => {
	// Any fixture will do, since its component is replaced.
	const root = create_app('styles');
	write_files(root, { 'App.svelte': source, 'Row.svelte': ROW.replace('>', ' export>') });
	const server = await start_server([vite], root);
	onTestFinished(server.stop);

	await visit(page, server.url);
	await expect_texts(page.locator('p'), 'row');
	await page.close();

	const output = server.output();
	expect(output.includes('Failed to run dependency scan'), output).toBe(fails);
	expect(output.includes('dependency scan reads this script'), output).toBe(fails);
});
