// Upstream replaces a file's one component. Here each hoisted template can be replaced by itself, so
// that the host keeps its state.
import type * as ES from 'estree';
import { hash } from 'upstream/../utils.js';
import * as b from 'upstream/utils/builders.js';
import type { Template, Unit } from '../../../../model.ts';
import { js } from '../../../../utils/code.ts';
import { is_callable } from '../../../../utils/scope.ts';
import { export_name } from '../../../2-analyze/exports.ts';
import type { Item } from '../../shared/program.ts';
import { sign } from './signatures.ts';
import { build_live_styles, build_update } from './update.ts';
import { build_accessors, VARIABLES } from './variables.ts';

export function is_replaceable({ hoisted, unit }: Template): boolean {
	return hoisted && !unit.template && !!unit.options.hmr;
}

export function make_replaceable(template: Template): ES.Statement[] {
	const id = b.id(template.id.name);
	return is_replaceable(template) ? js`if (import.meta.hot) ${id} = $.hmr(${id});` : [];
}

function is_hot_block(item: Item): boolean {
	return (
		item.type === 'IfStatement' &&
		item.test.type === 'Identifier' &&
		item.test.name === 'import.meta.hot'
	);
}

/** The variables of `<script module>` are handed from one version to the next, so none can be `const`. */
function make_assignable(item: Item): Item {
	if (item.type === 'ExportNamedDeclaration' && item.declaration) {
		return { ...item, declaration: make_assignable(item.declaration) as ES.Declaration };
	}
	return item.type === 'VariableDeclaration' && item.kind === 'const'
		? { ...item, kind: 'let' }
		: item;
}

export function add_hot_reloading(program: ES.Program, unit: Unit): ES.Program {
	// An isolated body is replaced as a whole, by the file.
	if (unit.template)
		return { ...program, body: program.body.filter((item) => !is_hot_block(item)) };

	const script = new Set(unit.output.module);
	const accessors = build_accessors(unit);

	const body = program.body.flatMap((item): Item[] => {
		if (is_hot_block(item)) return [build_hot_block(unit, accessors.length > 0)];
		if (script.has(item)) return [make_assignable(item)];

		const { id, init } =
			item.type === 'VariableDeclaration' ? item.declarations[0] : { id: null, init: null };
		return id?.type === 'Identifier' && id.name === '$$css' ? build_live_styles(init!) : [item];
	});

	// First, since `<script module>` may render a template.
	const start = body.findIndex(({ type }) => type !== 'ImportDeclaration');
	body.splice(start, 0, ...accessors);

	return { ...program, body };
}

/** The names under which `<script module>` exports templates. */
function exported_names({ root, module }: Unit): string[] {
	return root.module.content.body
		.flatMap((item) =>
			item.type === 'ExportNamedDeclaration' && !item.source ? item.specifiers : []
		)
		.filter(({ local }) => module.scope.get((local as ES.Identifier).name)?.template)
		.map(({ exported }) => export_name(exported));
}

function build_hot_block(unit: Unit, has_accessors: boolean): ES.Statement {
	const { analysis, module, file } = unit;
	const host = b.id(analysis.name);
	const injects = analysis.inject_styles && analysis.css.ast !== null;

	const declared = [...module.scope.declarations].filter(([, binding]) => !is_callable(binding));
	const ids = (imported: boolean): ES.Identifier[] =>
		declared
			.filter(([, { declaration_kind }]) => (declaration_kind === 'import') === imported)
			.map(([name]) => b.id(name));

	const variables = [...ids(false), ...file.module_groups.values()];
	if (injects) variables.push(b.id('$$css'));
	if (has_accessors) variables.push(b.id(VARIABLES));

	const signatures = sign(unit);

	const templates = unit.templates.filter(is_replaceable).map((template) => {
		const styles = file.units
			.filter((inner) => inner.template?.key.concat('/').startsWith(`${template.key}/`))
			.filter(({ analysis }) => analysis.inject_styles && analysis.css.ast)
			.map(({ analysis }) => b.literal(analysis.css.hash));

		const entry = [b.id(template.id.name), b.literal(signatures.get(template)!), b.array(styles)];
		return b.init(template.key, b.array(entry));
	});

	const body = [
		...js`
			${host} = $.hmr(${host});

			${host}[$.HMR].file = {
				source: ${b.literal(hash(file.source))},
				host: ${b.literal(signatures.get(null)!)},
				templates: ${b.object(templates)},
				styles: () => ${injects ? b.id('$$css') : b.literal(null)},
				imports: () => ${b.array(ids(true))},
				save: () => ${b.array(variables)},
				restore: ($$values) => ${b.assignment('=', b.array_pattern(variables), b.id('$$values'))}
			};

			const $$accept = ($$module) => $$module && $$update(${host}[$.HMR], $$module.default);
		`,
		...build_update(),
		...build_accept(exported_names(unit))
	];

	return { type: 'IfStatement', test: b.id('import.meta.hot'), consequent: b.block(body) };
}

/** Vite's plugin narrows `accept` to the default export, which would reload the importers of a template. */
function build_accept(names: string[]): ES.Statement[] {
	if (names.length === 0) return js`import.meta.hot.accept($$accept);`;

	return js`
		if ('acceptExports' in import.meta.hot) {
			import.meta.hot.acceptExports(${b.array(['default', ...names].map(b.literal))}, $$accept);
		} else {
			import.meta.hot.accept($$accept);
		}
	`;
}
