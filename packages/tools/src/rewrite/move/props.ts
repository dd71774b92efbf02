import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { contains, span, ts_part } from '../ast.ts';
import type { Analysis, Reference } from '../analysis.ts';
import { hang, indent_at, is_blank, starts_line } from '../layout.ts';
import { reserve_name, is_identifier } from '../names.ts';
import type { Source } from '../source.ts';
import type { AnyAlias } from './any.ts';
import type { Move } from './plan.ts';
import { TypeReader, type Infer } from './types.ts';

export interface PrintContext {
	states_mode?: boolean;
	infer?: Infer;
	/** The names that are in use. */
	taken: Set<string>;
	any: AnyAlias;
}

interface Prop {
	key: string;
	/** A name, or a destructuring pattern. */
	local: string;
	type: string;
	optional?: boolean;
	bindable?: boolean;
}

function let_directives({ template }: Move): AST.LetDirective[] {
	return template.node.attributes.filter((each) => each.type === 'LetDirective');
}

function own_globals(move: Move, name: string): Reference[] {
	return move.references.filter(
		(each) => each.name === name && each.scope.template === move.template
	);
}

/** Returns the statements that declare a template's `let:` props and captures. */
export function declare_props(
	analysis: Analysis,
	move: Move,
	{ taken, any, infer }: PrintContext,
	ts: boolean
): string[] {
	const { source } = analysis;
	const types = new TypeReader(analysis, move, infer);

	const props: Prop[] = let_directives(move).map(({ name, expression }) => ({
		key: name,
		local: expression ? move.edits.slice(span(expression)) : name,
		type: 'any',
		optional: true
	}));
	for (const [binding, write] of move.captures) {
		const type = ts ? types.of(binding) : 'any';
		props.push({ key: move.keys.get(binding)!, local: binding.name, type, bindable: !!write });
	}
	if (props.length === 0) return [];

	// A prop cannot be destructured where it is declared.
	const derived: string[] = [];
	for (const prop of props) {
		if (is_identifier(prop.local)) continue;
		const name = reserve_name(`${prop.key.replaceAll('-', '_')}Prop`, new Set(taken));
		derived.push(
			move.mode.runes ? `const ${prop.local} = $derived(${name});` : `$: (${prop.local} = ${name});`
		);
		prop.local = name;
	}

	const declarator = move.template.propsDeclaration;
	if (declarator) {
		extend_props(source, move, declarator, props, ts);
		if (ts) extend_type(source, move, declarator.id, props, types, any);
		return [];
	}

	if (ts) for (const prop of props) prop.type = any.in_type(prop.type, move.script);
	const declared = move.mode.runes
		? runes_props(source, props, ts)
		: legacy_props(source, move, props, taken, ts);
	return [[declared, ...derived].join('\n')];
}

function print_key(source: Source, key: string): string {
	return is_identifier(key) ? key : source.quote(key);
}

function print_property(source: Source, { key, local, bindable }: Prop): string {
	const property = key === local ? key : `${print_key(source, key)}: ${local}`;
	return bindable ? `${property} = $bindable()` : property;
}

function print_type(source: Source, props: Prop[], wrap = false): string {
	const members = props.map(
		({ key, optional, type }) => `${print_key(source, key)}${optional ? '?' : ''}: ${type}`
	);
	if (!wrap) return `{ ${members.join('; ')} }`;
	return `{${hang(members.map((member) => `\n${member};`).join(''), source.indent)}\n}`;
}

function runes_props(source: Source, props: Prop[], ts: boolean): string {
	const properties = props.map((prop) => print_property(source, prop));
	const print = (pattern: string, wrap: boolean): string =>
		`let ${pattern}${ts ? `: ${print_type(source, props, wrap)}` : ''} = $props();`;

	const line = print(`{ ${properties.join(', ')} }`, false);
	if (line.length <= 96) return line;
	return print(`{${hang(`\n${properties.join(',\n')}`, source.indent)}\n}`, true);
}

function legacy_props(source: Source, move: Move, props: Prop[], taken: Set<string>, ts: boolean) {
	const lines = props.map(({ key, local, type, optional }) => {
		const variable = ts ? `${local}: ${type}${optional ? ' = undefined' : ''}` : local;
		if (key === local) return `export let ${variable};`;
		if (is_identifier(key)) return `let ${variable};\nexport { ${local} as ${key} };`;
		return `$: ${local} = $$props[${source.quote(key)}];`;
	});

	// `$$props` must not show the captures.
	const whole = own_globals(move, '$$props');
	if (whole.length > 0 && move.keys.size > 0) {
		const name = reserve_name('ownProps', new Set(taken));
		for (const reference of whole) move.edits.replace(reference, name);

		const hidden = [...move.keys.values()].map(source.quote).join(', ');
		const entries = `Object.entries($$props).filter(([key]) => ![${hidden}].includes(key))`;
		lines.push(`$: ${name} = Object.fromEntries(\n${source.indent}${entries}\n);`);
	}
	return lines.join('\n');
}

/** Adds the captures to a `$props()` declaration of the template's own. */
function extend_props(
	source: Source,
	{ edits }: Move,
	{ id }: ES.VariableDeclarator,
	props: Prop[],
	ts: boolean
): void {
	const { text, ast } = source;
	const { start } = span(id);
	const added = props.map((prop) => print_property(source, prop));

	if (id.type === 'Identifier') {
		edits.replace({ start, end: start + id.name.length }, `{ ${added.join(', ')}, ...${id.name} }`);
	} else {
		const first = id.type === 'ObjectPattern' && id.properties[0] && span(id.properties[0]).start;
		const gap = first && starts_line(text, first) ? `\n${indent_at(text, first)}` : ' ';
		edits.insert(start + 1, added.map((property) => `${gap}${property},`).join(''));
	}

	const keyword = Math.max(text.lastIndexOf('let', start), text.lastIndexOf('const', start));
	const precedes = (end: number, at: number): boolean => end <= at && is_blank(text.slice(end, at));
	const doc = ast.comments.find(({ end }) => precedes(end, keyword) || precedes(end, start));
	const tag = doc ? text.slice(doc.start, doc.end).indexOf('@type {') : -1;
	if (!ts && tag !== -1) {
		edits.insert(doc!.start + tag + '@type {'.length, `${print_type(source, props)} & `);
	}

	// What is bindable must not be a constant.
	if (props.some(({ bindable }) => bindable) && text.startsWith('const', keyword)) {
		edits.replace({ start: keyword, end: keyword + 'const'.length }, 'let');
	}
}

/** Adds the captures to the type of a `$props()` declaration of the template's own. */
function extend_type(
	source: Source,
	{ edits, script, scope, template }: Move,
	id: ES.Pattern,
	captures: Prop[],
	types: TypeReader,
	any: AnyAlias
): void {
	const annotation = ts_part(id, 'typeAnnotation');
	const stated = annotation && ts_part(annotation, 'typeAnnotation');
	if (stated) {
		const added = any.in_type(print_type(source, captures), script);
		const is_union = stated.type === 'TSUnionType';
		if (is_union) edits.insert(span(stated).start, '(');
		edits.insert(span(stated).end, `${is_union ? ')' : ''} & ${added}`);
		return;
	}
	if (captures.every(({ type }) => type === 'any')) return;

	// A type has to name every prop. One with a default keeps the type that Svelte's tools gave it.
	const own = template.props.map((prop): Prop => {
		const property =
			id.type === 'ObjectPattern' ? id.properties.find((each) => contains(each, prop)) : undefined;
		const value = property?.type === 'Property' ? property.value : undefined;
		const variable = value?.type === 'AssignmentPattern' ? value.left : undefined;
		const binding = variable?.type === 'Identifier' && scope.find(variable.name);
		return {
			key: prop.name,
			local: '',
			optional: true,
			type: binding ? types.of(binding) : 'any'
		};
	});
	const rest = template.takesAnyProp ? ' & Record<string, any>' : '';
	const type = print_type(source, [...captures, ...own]) + rest;
	edits.insert(span(id).end, `: ${any.in_type(type, script)}`);
}
