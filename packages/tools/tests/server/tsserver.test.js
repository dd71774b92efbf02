// tsserver serves the `.ts` files in an editor, and learns of components from a plugin.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { action_cases } from '../check/action-cases.js';
import { link, project_with, unmark } from '../check/project.js';
import { ask_tsserver, mark_response } from './tsserver.js';

const library = `<script module lang="ts">
	import type { Person } from './types.js';
	export { Badge, Card, Loose, Panel, Clock, Local };
</script>
<script lang="ts">
	interface LocalProps { on: boolean }
</script>
<svelte:template name="Badge" let:level let:aria-label={label}>{level}{label}</svelte:template>
<svelte:template name="Card">
	{let { person, size = 1 }: {
		/** Who it is. */
		person: Person; // Required.
		size?: number
	} = $props()}
	{person.name}{size}
</svelte:template>
<svelte:template name="Loose">{let { a, b = 1 } = $props()}{a}{b}</svelte:template>
<svelte:template name="Panel" let:title>{title}<slot /></svelte:template>
<svelte:template name="Local">{let { on }: LocalProps = $props()}{on}</svelte:template>
<svelte:template name="Clock" isolated>
	<script lang="ts">let { zone }: { zone: string } = $props();</script>
	{zone}
</svelte:template>`;

const consumer = (isolated) => `import type { ComponentProps as Props } from 'svelte';
import { Badge, Card, Clock, Local, Loose, Panel } from './Library.svelte';
import { press } from './ActionLibrary.svelte';
import pan from './pan.svelte';
press(document.body, { «2322 color»: 1 }).destroy();
pan(document.body).update({ «2322 axis»: 'z' });
export const badge: Props<typeof Badge> = { level: 1, 'aria-label': '', «2353 other»: 1 };
export const card: Props<typeof Card> = { person: { name: 'a', «2322 age»: '1' } };
export const loose: Props<typeof Loose> = { a: 1 };
export const «2741 missing»: Props<typeof Loose> = { b: 1 };
export const panel: Props<typeof Panel> = { title: 'a', children: null as never };
export const local: Props<typeof Local> = { on: true };
export const clock: Props<typeof Clock> = { ${isolated}: 1 };`;

const source = unmark(consumer('zone'));

let project;
beforeAll(() => {
	project = project_with({
		'types.ts': 'export interface Person { name: string; age: number }',
		'Library.svelte': library,
		'ActionLibrary.svelte': unmark(action_cases['ActionLibrary.svelte']),
		'pan.svelte': unmark(action_cases['pan.svelte']),
		'consumer.ts': source
	});
	link(project.root, 'svelte-template-tools', '.');
});
afterAll(() => project.remove());

test('the official plugin sees the props that the markup declares', async () => {
	const [found] = await ask_tsserver(project.root, [], [['semanticDiagnosticsSync']]);
	expect(mark_response(source, found)).toBe(consumer('zone'));
});

test('our plugin sees all props, and finds the definition', async () => {
	const [found, { definitions }] = await ask_tsserver(
		project.root,
		[{ name: 'svelte-template-tools' }],
		[['semanticDiagnosticsSync'], ['definitionAndBoundSpan', { line: 2, offset: 17 }]]
	);
	expect(mark_response(source, found)).toBe(consumer('«2322 zone»'));
	expect(definitions).toMatchObject([
		{ file: join(project.root, 'src/Library.svelte'), start: { line: 9, offset: 24 } }
	]);
});
