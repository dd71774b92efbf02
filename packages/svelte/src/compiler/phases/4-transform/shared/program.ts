import type * as ES from 'estree';
import type {
	Analysis,
	Node,
	Table,
	TransformState,
	Visitors,
	Walk
} from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { build_unknown } from './lookup.ts';
import { build_pure_check, check_pure_calls } from './pure-check.ts';

export type Item = ES.Program['body'][number];

/** Stands in for each of upstream's walks over the module, the script and the markup. */
export function walk_unit<State extends TransformState>(
	walk: Walk<State>,
	ast: Node,
	state: State,
	visitors: Table<State>,
	extend: (visitors: Table<State>) => Visitors<State>
): Node {
	const { unit, finished, module, instance } = state.analysis;
	if (!unit) return walk(ast, state, visitors);

	if (finished) {
		const body = ast === module.ast ? [] : ast === instance.ast ? finished.script : finished.markup;
		return { type: 'BlockStatement', body };
	}

	if (ast === module.ast) {
		const result = walk(ast, state, visitors) as ES.Program;
		unit.output = {
			module: result.body,
			instance: [],
			module_level: [],
			instance_level: [],
			module_transform: {},
			elements: new Map()
		};
		return result;
	}

	if (ast === instance.ast) {
		const result = walk(ast, state, visitors) as ES.Program;
		unit.output.instance = result.body;
		return result;
	}

	const result = walk(ast, state, check_pure_calls(extend(visitors), unit));
	const { instance: script, instance_level } = unit.output;
	script.splice(0, script.length, ...around(script, instance_level));
	return result;
}

/** Functions exist from the start of their block anyway. After the user's code, they leave its comments in place. */
function around(code: Item[], definitions: Item[]): Item[] {
	const is_function = (item: Item): boolean => item.type === 'FunctionDeclaration';
	return [
		...definitions.filter((item) => !is_function(item)),
		...code,
		...definitions.filter(is_function)
	];
}

/** The function of the component that a program was generated for, if `item` declares it. */
export function component_function(item: Item, analysis: Analysis): ES.FunctionDeclaration | null {
	const declaration = item.type === 'ExportDefaultDeclaration' ? item.declaration : item;

	return declaration.type === 'FunctionDeclaration' && declaration.id?.name === analysis.name
		? (declaration as ES.FunctionDeclaration)
		: null;
}

/** A program's statements, with its component as a plain function and no default export. */
export function without_export(body: Item[], analysis: Analysis): Item[] {
	return body.flatMap((item) =>
		item.type === 'ExportDefaultDeclaration' ? (component_function(item, analysis) ?? []) : item
	);
}

/** Adds the hoisted functions, and moves `<script module>` after all that they need, so that it can render them. */
export function assemble(program: ES.Program, unit: Unit): ES.Program {
	const { output, analysis, file } = unit;
	const is_import = (item: Item): boolean => item.type === 'ImportDeclaration';

	const script = output.module.filter((item) => !is_import(item));
	const in_script = new Set(script);
	const index = program.body.findIndex((item) => component_function(item, analysis));
	const before = program.body.slice(0, index).filter((item) => !in_script.has(item));

	const hoisted = output.module_level;
	if (!unit.template && file.unknown) hoisted.push(...build_unknown(file.unknown));
	if (!unit.template) hoisted.push(...build_pure_check(unit));

	const body = [...before, ...around(script, hoisted), ...program.body.slice(index)];

	// An isolated body brings its own copy of the imports that set Svelte's flags.
	const bare = new Set<unknown>();
	const imports = body.filter((item) => {
		if (item.type !== 'ImportDeclaration') return false;
		return (
			item.specifiers.length > 0 || (!bare.has(item.source.value) && bare.add(item.source.value))
		);
	});

	return { ...program, body: [...imports, ...body.filter((item) => !is_import(item))] };
}
