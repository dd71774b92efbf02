// Expansion compiles a template's body once for each tag, and only syntax that we have classified.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { upstream } from '../../scripts/paths.ts';
import * as syntax from '../../src/compiler/phases/2-analyze/syntax.ts';
import { files } from '../corpus/libraries.js';

const load = (path) => import(join(upstream, 'src', path));

/** The `type` of each interface in upstream's `AST` namespace. */
function node_types() {
	const text = readFileSync(join(upstream, 'types/index.d.ts'), 'utf8');
	const types = new Set();

	function visit(node, in_ast) {
		if (in_ast && ts.isPropertySignature(node) && node.name.text === 'type') {
			if (ts.isInterfaceDeclaration(node.parent)) types.add(node.type.literal?.text);
		}

		const inside = ts.isModuleDeclaration(node) ? node.name.text === 'AST' : in_ast;
		ts.forEachChild(node, (child) => visit(child, inside));
	}

	visit(ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true), false);
	types.delete(undefined);
	return [...types];
}

test('each node type and directive of upstream is classified', () => {
	const outside_markup = ['Root', 'Script', 'SvelteOptions'];
	const known = [...syntax.PLAIN_MARKUP, ...syntax.CONTEXT_MARKUP, ...outside_markup];

	expect(node_types().sort()).toEqual(known.sort());
});

test('each rune of upstream is classified', async () => {
	const { RUNES } = await load('utils.js');
	const known = [...syntax.PLAIN_RUNES, ...syntax.CONTEXT_RUNES];

	expect([...RUNES].sort()).toEqual(known.sort());
});

/** Every field of a tree, as `[name, holder, key, value, size]`. */
function* fields_of(node, name) {
	for (const [key, value] of Object.entries(node)) {
		if (['metadata', 'loc', 'name_loc'].includes(key)) continue;

		const field = Array.isArray(node) ? name : `${node.type ?? name}.${key}`;
		const is_object = typeof value === 'object' && value !== null;

		yield [field, node, key, value, is_object ? Object.keys(value).length : 0];
		if (is_object) yield* fields_of(value, field);
	}
}

test('upstream edits no other part of the markup while it compiles', async () => {
	const { parse } = await load('compiler/phases/1-parse/index.js');
	const { analyze_component } = await load('compiler/phases/2-analyze/index.js');
	const { transform_component } = await load('compiler/phases/3-transform/index.js');
	const { validate_component_options } = await load('compiler/validate-options.js');
	const { reset } = await load('compiler/state.js');

	const sources = files
		.map(({ source }) => source)
		.filter((source, i) => i % 4 === 0 && !source.includes('lang="ts"'));
	sources.push(`<p class={'a'}></p><textarea value="\n{a}"></textarea><style>p { top: 0 }</style>`);

	const edited = new Set();

	for (const source of sources) {
		for (const generate of ['client', 'server']) {
			reset({ warning: () => false });
			const options = validate_component_options({ generate }, '');
			const root = parse(source);
			const analysis = analyze_component(root, source, options);
			const fields = [...fields_of(root.fragment)];

			transform_component(analysis, source, options);

			for (const [name, holder, key, value, size] of fields) {
				const has_grown = size > 0 && Object.keys(value).length !== size;
				if (has_grown || !Object.is(holder[key], value)) edited.add(`${generate} ${name}`);
			}
		}
	}

	// Text is trimmed, which can be repeated. `server/fresh-nodes.ts` deals with the others.
	expect([...edited].sort()).toEqual([
		'client Text.data',
		'client Text.raw',
		'server Literal.value',
		'server Text.data',
		'server Text.raw'
	]);
});
