// The official tools with our `svelte`, and none of our wrappers.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run_ok } from 'harness/project';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { cases } from './cases.js';
import { bin, diagnose, here, mark, official_check, project_with, unmark } from './project.js';

const library = `<!-- @component The host. -->
<script module lang="ts">
	export { Badge, Local };
</script>

<script lang="ts">
	import type { Component } from 'svelte';
	import { fade } from 'svelte/transition';
	import Table from './Table.svelte';
	import { twice, type Person } from './types.js';

	let { people, kind }: { people: Person[]; kind: string } = $props();
	const [a, b] = [1, 2];
	interface LocalProps { on: boolean }
	const as_value: Component<{ level: number }> = Badge;
</script>

<svelte:template name="Badge" let:level>
	<!-- @component Not the host. -->
	<b class="badge" transition:fade>{twice(level)}<slot /></b>
	<style>.badge { color: red; }</style>
</svelte:template>

<svelte:template name="Local">{let { on }: LocalProps = $props()}{on}</svelte:template>

<svelte:template name="person-row">
	{let { person, onpick }: { person: Person; onpick: (id: number) => void } = $props()}
	<button onclick={() => onpick(a+b)}>{person.name}</button>
	<svelte:head><script src="/row.js"></script></svelte:head>
</svelte:template>

<svelte:template name="Clock" isolated>
	<script lang="ts">
		let { zone }: { zone: string } = $props();
	</script>
	{zone}
</svelte:template>

{#each people as person}
	<svelte:component this="person-row" {person} onpick={(id) => id + 1} />
	<svelte:component this="{kind}-row" {person} />
	<Badge level={person.age}>{person.«2339 nope»}</Badge>
{/each}
<Clock zone="UTC" />
<Table Row={as_value as Component<object>} />
<Table><svelte:template name="Row" let:id>{id}</svelte:template></Table>
`;

const legacy = `<script>
	import { createClassComponent } from 'svelte/legacy';

	/** @type {string[]} */
	export let items;
	export const make = () => createClassComponent({ component: List, target: document.body });
</script>

<svelte:template name="List">{#each items as item}<slot {item} /><slot name="own" />{/each}</svelte:template>
<List let:item {...$$restProps}><slot name="row" {item} /></List>
`;

const user = `<script lang="ts">
	import Legacy from './Legacy.svelte';
	import Library, { Badge, Local } from './Library.svelte';
</script>
<Library people={[]} «2322 kind»={1} />
<Badge level={1}>text</Badge>
<Local «2322 on»={1} />
<Legacy items={[]} title="any"><b slot="row" let:item>{item}</b></Legacy>
`;

const marked = {
	'types.ts': cases['types.ts'],
	'Table.svelte': cases['Table.svelte'],
	'Library.svelte': library,
	'Legacy.svelte': legacy,
	'User.svelte': user
};
const sources = Object.fromEntries(
	Object.entries(marked).map(([name, text]) => [name, unmark(text)])
);
let project;

beforeAll(() => {
	project = project_with(sources, { noUnusedLocals: true });
});
afterAll(() => project.remove());

test.each([
	['svelte-check', [official_check]],
	['svelte-template check', [bin, 'check']]
])('%s reports the true errors and no others', async (_, command) => {
	const result = await diagnose(project.root, command, '--threshold', 'error');
	for (const name in marked) expect(mark(sources[name], result.of(name))).toBe(marked[name]);
});

test('svelte-package writes the types of the host, and the props of exported templates', async () => {
	const command = here('node_modules/@sveltejs/package/svelte-package.js');
	await run_ok(process.execPath, [command, '--input', 'src'], project.root);
	const read = (name) => readFileSync(join(project.root, 'dist', name), 'utf8');

	expect(read('Library.svelte')).toContain('<svelte:template name="Badge" let:level>');
	const types = read('Library.svelte.d.ts');
	for (const part of [
		'people: Person[]',
		'export { Badge, Local }',
		'"level": any',
		'Component<(LocalProps)>',
		'The host.'
	]) {
		expect(types).toContain(part);
	}
	expect(types).not.toMatch(/zone|Not the host/);
	expect(read('Legacy.svelte.d.ts')).toMatch(/row: \{\s*item: any/);
	expect(read('Legacy.svelte.d.ts')).not.toContain('own:');
});

test("the editor's built-in formatter refuses a file that it would damage", async () => {
	const require = createRequire(createRequire(import.meta.url).resolve('svelte-language-server'));
	const options = {
		parser: 'svelte',
		plugins: [require.resolve('prettier-plugin-svelte')],
		svelte5CompilerPath: here('node_modules/svelte/compiler')
	};
	// It prints the node that it stops at.
	vi.spyOn(console, 'error').mockImplementation(() => {});
	const format = (text) => require('prettier').format(text, options);
	expect(await format('<p >a</p>')).toBe('<p>a</p>\n');
	await expect(format('<svelte:template name="a">a</svelte:template>')).rejects.toThrow(
		'unknown node type'
	);
});
