import { share } from 'harness/long';
import { compile, migrate, parse, print } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { descendants, read_components, read_suite } from '../helpers.js';
import { run_sample } from '../runner/index.js';

const components = read_components('runtime', 'css', 'warnings');

const templates = (root) => [...descendants(root)].filter(({ type }) => type === 'InlineTemplate');

/** A tree less what printing may change: positions, quotes and white space. */
function shape(root) {
	const layout = ['start', 'end', 'loc', 'name_loc', 'raw', 'styles', 'comments'];

	const json = JSON.stringify(root, (key, value) => {
		if (layout.includes(key)) return undefined;
		if (key === 'data') return value.replace(/\s+/g, ' ').trim();
		return key === 'nodes'
			? value.filter((node) => node.type !== 'Text' || node.data.trim())
			: value;
	});
	return JSON.parse(json);
}

describe.for(share(components, 5))('$name', ({ source, options }) => {
	test('has exact offsets', () => {
		const lines = source.split('\n');

		for (const node of templates(parse(source, { modern: true }))) {
			const { start, end, id, name_loc } = node;
			expect(source.slice(start, end)).toMatch(/^<svelte:template\s[^]*(<\/svelte:template>|\/>)$/);
			if (id) expect(source.slice(id.start, id.end)).toBe(id.name);

			expect(node.name).toBe('svelte:template');
			expect(source.slice(name_loc.start.character, name_loc.end.character)).toBe(node.name);
			expect(lines[name_loc.start.line - 1].startsWith(node.name, name_loc.start.column)).toBe(
				true
			);
		}
	});

	test('parses the same in loose mode, and as `compile` returns it', () => {
		const root = parse(source, { modern: true });
		expect(parse(source, { modern: true, loose: true })).toEqual(root);

		const ranges = (ast) => templates(ast).map(({ start, end, id }) => ({ start, end, id }));
		expect(ranges(compile(source, { ...options, modernAst: true }).ast)).toEqual(ranges(root));
	});

	test('survives printing', () => {
		const root = parse(source, { modern: true });
		expect(shape(parse(print(root).code, { modern: true }))).toEqual(shape(root));
	});

	test('hides each outermost definition behind comments in the legacy AST', () => {
		const all = templates(parse(source, { modern: true }));
		const outermost = all.filter(
			(node) => !all.some(({ start, end }) => start < node.start && node.end < end)
		);

		for (const ast of [parse(source), compile(source, options).ast]) {
			expect(templates(ast)).toEqual([]);
			const comments = [...descendants(ast.html)].filter(({ type }) => type === 'Comment');
			for (const { start, end } of outermost) {
				for (const offset of [start, end - 1]) {
					expect(comments.some((each) => each.start <= offset && offset < each.end)).toBe(true);
				}
			}
		}
	});
});

describe('the `ast` that `compile` returns', () => {
	const source = `<svelte:template name="Row" let:item={{ id }}>
		<p class:odd={id}><svelte:component this="Row" /></p>
		<style>p { color: red }</style>
	</svelte:template>
	<Row {item} />`;

	test.each([true, false])('is what the user wrote, with modernAst: %s', (modern) => {
		const result = compile(source, { modernAst: modern });

		expect(result.ast).toEqual(parse(source, { modern }));
		expect({ ...result }.ast).toBe(result.ast);
	});

	test('has no types, as on stock Svelte', () => {
		const typed = `<script lang="ts">let a: string;</script>${source.replace('{id}', '{id as 1}')}`;
		const { ast } = compile(typed, { modernAst: true });

		expect([...descendants(ast)].filter(({ type }) => type?.startsWith('TS'))).toEqual([]);
	});

	test('can be replaced', () => {
		expect(Object.assign(compile(source, {}), { ast: null }).ast).toBe(null);
	});

	test('can be read after another file was compiled, and adds no warning to either', () => {
		const first = compile(`${source}<div />`, {});
		const second = compile('<p>text</p>', {});
		const warnings = [...first.warnings];

		expect(first.ast.html.end).toBe(source.length + '<div />'.length);
		expect([first.warnings, second.warnings]).toEqual([warnings, []]);
	});
});

describe('migrate leaves a sample working', () => {
	// It leaves these as they are, under a comment with the reason.
	const refused = {
		'context-legacy-update-hooks': 'afterUpdate and beforeUpdate',
		'legacy-props-objects': 'a template uses `$$props`',
		'legacy-props-objects-only-in-template': 'a template uses `$$props`',
		'rules-per-template-legacy-host': '`<slot>` cannot be converted'
	};

	for (const sample of share(read_suite('runtime'), 5)) {
		// `migrate` takes no compile options.
		const { async, options, migrate: migrates = true } = sample.config;
		if (async || options || !migrates) continue;

		test(sample.name, () => {
			const { code } = migrate(sample.source, { filename: 'main.svelte' });

			if (sample.name in refused) expect(code).toContain(refused[sample.name]);
			else expect(code).not.toContain('@migration-task');

			// Content for a named slot becomes a snippet, and loses its attribute.
			const config = sample.files['_config.js'].replace(/ slot="\w+"/g, '');
			const files = { ...sample.files, 'main.svelte': code, '_config.js': config };
			const variants = ({ mode, async, dev, expand }, config) =>
				mode === (config.mode ?? 'legacy') && !async && !dev && expand;

			return run_sample({ ...sample, files }, { strict: false, variants });
		});
	}
});
