import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';

const definitions = [
	`<svelte:template name="Cell" let:label let:value={{ text }}><b>{label}{text}</b></svelte:template>`,
	`<svelte:template name="total">{let { unit = 'kg' } = $props()}{count}{unit}{count}</svelte:template>`,
	`<svelte:template bind:this={Bound} isolated><script>let { time } = $props();</script>{time}</svelte:template>`
];

const source = `<script>let count = $state(0); let Bound = $state();</script>
${definitions.join('\n')}
<Cell label="a" value={{ text: 1 }} />
<svelte:component this="Cell" {...{}} />
<svelte:component this="total" />`;

function range(definition) {
	const start = source.indexOf(definition);
	return { start, end: start + definition.length };
}

test('metadata.templates describes each template', () => {
	const plain = { isolated: false, hoisted: true, captures: [], expanded: 0, contexts: [] };
	const calls = (length) => Array(length).fill(expect.objectContaining({ reason: 'disabled' }));

	expect(compile(source, { expandTemplates: false }).metadata.templates).toEqual([
		{
			...plain,
			...range(definitions[0]),
			name: 'Cell',
			props: ['label', 'value'],
			uses: 2,
			calls: calls(2)
		},
		{
			...plain,
			...range(definitions[1]),
			name: 'total',
			props: ['unit'],
			uses: 1,
			calls: calls(1),
			hoisted: false,
			captures: ['count']
		},
		{
			...plain,
			...range(definitions[2]),
			name: null,
			props: ['time'],
			uses: 0,
			calls: [],
			isolated: true
		}
	]);
});

test('a file without templates has no metadata.templates', () => {
	expect(compile('<p>text</p>', {}).metadata).not.toHaveProperty('templates');
});

test.for([
	[{}, 1],
	[{ expandTemplates: true }, 1],
	[{ expandTemplates: false }, 0],
	[{ dev: true }, 0],
	[{ hmr: true }, 0]
])('the options %j expand %i uses', ([options, expanded]) => {
	const simple = '<svelte:template name="Cell"><b>cell</b></svelte:template><p><Cell /></p>';
	expect(compile(simple, options).metadata.templates[0].expanded).toBe(expanded);
});

test('expandTemplates must be a boolean', () => {
	expect(() => compile('', { expandTemplates: 'no' })).toThrow(
		/expandTemplates should be true or false/
	);
});
