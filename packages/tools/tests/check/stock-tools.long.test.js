// The official tools with our `svelte`, and none of our wrappers.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run_ok } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { action_cases } from './action-cases.js';
import { cases } from './cases.js';
import { bin, diagnose, here, mark, official_check, project_with, unmark } from './project.js';

const library = `<!-- @component The host. -->
<script module lang="ts">
	export { Badge, Local };
	export const all = { Badge };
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

describe('with actions, exports, generics and stores', () => {
	const others = [
		'Exports',
		'ExportsUser',
		'NoScript',
		'OnlyGenerics',
		'Generics',
		'Stores',
		'Placed'
	];
	const names = [...Object.keys(action_cases), ...others.map((name) => `${name}.svelte`)];
	let own, result;

	beforeAll(async () => {
		const all = ['types.ts', 'other.ts', ...names].map((name) => [name, unmark(cases[name])]);
		own = project_with(Object.fromEntries(all));
		result = await diagnose(own.root, [official_check], '--threshold', 'error');
	});
	afterAll(() => own.remove());

	const marks = (text) => text.match(/«\S+/g) ?? [];
	const found = (name) => mark(unmark(cases[name]), result.of(name)).split('\n');

	test.each(names)('svelte-check reports no false error in %s', (name) => {
		const expected = cases[name].split('\n');
		found(name).forEach((line, index) => {
			expect(marks(expected[index]), line).toEqual(expect.arrayContaining(marks(line)));
		});
	});

	test.each(['pan.svelte', 'longpress.svelte', 'glow.svelte', 'actions.ts'])(
		'svelte-check reports every error in %s',
		(name) => expect(found(name).join('\n')).toBe(cases[name])
	);

	// After one syntax error in generated code, `tsc` would report no type error in any file.
	test('svelte-check --incremental finds errors too', async () => {
		const { of } = await diagnose(own.root, [official_check], '--incremental');
		expect(of('actions.ts').map(({ code }) => code)).toEqual([2322, 2322, 2345]);
	});

	test('svelte-check types the imports, less the isolated one', () => {
		const expected = cases['ActionUser.svelte'].replace('«2322 every»', 'every');
		expect(found('ActionUser.svelte').join('\n')).toBe(expected);
		expect(found('ExportsUser.svelte').slice(6, 8)).toEqual(
			cases['ExportsUser.svelte'].split('\n').slice(6, 8)
		);
	});

	test('svelte-package writes types that stock Svelte can use', async () => {
		const command = here('node_modules/@sveltejs/package/svelte-package.js');
		await run_ok(process.execPath, [command, '--input', 'src'], own.root);

		const dist = join(own.root, 'dist');
		const types = readdirSync(dist).filter((name) => name.endsWith('.svelte.d.ts'));
		const marked = `import { choose, press } from './ActionLibrary.svelte';
import longpress from './longpress.svelte';
import pan from './pan.svelte';
import select from './select.svelte';
press(document.body, { «2322 color»: 1 }).destroy();
choose({ item: { a: 1 }, onchoose: (item) => item.«2339 b» });
pan(document.body).update({ «2322 axis»: 'z' });
longpress(document.body, { duration: 1 }).update({ «2322 duration»: '1' });
select(document.body, { items: [1], onselect: (item) => item.«2339 length» });`;

		const files = types.map((name) => [name, readFileSync(join(dist, name), 'utf8')]);
		const sources = { ...Object.fromEntries(files), 'user.ts': unmark(marked) };
		const user = project_with(sources, {}, 'svelte-upstream');
		try {
			const result = await diagnose(user.root, [official_check]);
			expect(mark(unmark(marked), result.of('user.ts'))).toBe(marked);
		} finally {
			user.remove();
		}
	});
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
	const action = '<script context="action"></script>\n\n<target id="a" />\n';
	expect(await format(action.replace('<target', '<target '))).toBe(action);
	await expect(format('<svelte:template name="a">a</svelte:template>')).rejects.toThrow(
		'unknown node type'
	);
});
