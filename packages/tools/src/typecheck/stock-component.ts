// Writes the host or a template as a component in stock syntax, for svelte2tsx to convert.
import type { AST } from 'svelte/compiler';
import type { File } from './convert.ts';
import { anchored, edit, join, slice, unmapped } from './mapped.ts';
import type { Edit, Mapped, Part } from './mapped.ts';
import { constant, HINTS_END, HINTS_START, NO_PROPS, place } from './names.ts';
import { is_store, is_tag_name, span, type Span, type Template, type Unit } from './outline.ts';
import { language_of } from './scripts.ts';
import { rewrite_self, rewrite_this } from './uses.ts';

const insert = (at: number, ...parts: Part[]): Edit => ({ start: at, end: at, parts });
const remove = ({ start, end }: Span): Edit => ({ start, end, parts: [] });

/** The templates of a unit, by the fragment that holds them. */
export function by_fragment(unit: Unit): Map<AST.Fragment, Template[]> {
	const groups = new Map<AST.Fragment, Template[]>();
	for (const template of unit.templates) {
		if (!groups.has(template.fragment)) groups.set(template.fragment, []);
		groups.get(template.fragment)!.push(template);
	}
	return groups;
}

/** The `$store` names in a unit, and in the templates that share its script. */
export function stores_in(unit: Unit): string[] {
	const own = [...unit.names].filter(is_store);
	const inner = unit.templates.filter(({ node }) => !node.isolated).flatMap(stores_in);
	return [...new Set([...own, ...inner])];
}

export function is_props_tag(node: AST.SvelteNode): boolean {
	return (
		node.type === 'DeclarationTag' &&
		node.declaration.declarations.some(
			({ init }) =>
				init?.type === 'CallExpression' &&
				init.callee.type === 'Identifier' &&
				init.callee.name === '$props'
		)
	);
}

/** `let:` as a `$props()` declaration. As there, a prop with no default is required. */
function let_props(file: File, { node, names }: Template): Part[] {
	const directives = node.attributes.filter((attribute) => attribute.type === 'LetDirective');
	if (directives.length === 0 && node.fragment.nodes.some(is_props_tag)) return [];

	const pattern: Part[] = [];
	const members: Part[] = [];
	for (const { name, start, expression } of directives) {
		const at = start + 'let:'.length;
		const text = slice(file.source, at, at + name.length);
		const is_plain = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);
		const key = is_plain ? [text] : [anchored('"', at), text, '"'];
		members.push(...key, anchored(': any; ', at + name.length));

		if (expression) {
			const { start, end } = span(expression);
			pattern.push(...key, ': ', slice(file.source, start, end), anchored(',', end));
		} else if (is_plain) {
			pattern.push(text, anchored(',', at + name.length));
		}
	}

	if (names.has('$$props') || names.has('$$restProps')) members.push('[prop: string]: any');
	// An empty type would take any prop, and `Record<string, never>` none even in a union.
	else if (directives.length === 0) members.push(`${NO_PROPS}?: never`);

	const type = [unmapped('{ '), ...members, ' }'];
	const first = directives[0];
	const open = first ? anchored('{', first.start + 'let:'.length) : unmapped('{');
	const target = [open, ...pattern, '}'];
	return file.is_ts
		? [unmapped('\nconst '), ...target, ': ', ...type, ' = $props();']
		: [unmapped('\n/** @type {'), ...type, '} */ const ', ...target, ' = $props();'];
}

function is_declaration(node: AST.SvelteNode): node is AST.ConstTag | AST.DeclarationTag {
	return node.type === 'ConstTag' || node.type === 'DeclarationTag';
}

function as_statement(file: File, tag: AST.ConstTag | AST.DeclarationTag): Part[] {
	const { source } = file;
	const { kind, declarations } = tag.declaration;
	const keyword = source.text.indexOf(kind, tag.start);
	// The loose parser makes up a nameless declaration at the end of one that is half typed.
	const { id, init } = declarations[0];
	const target = init ? span(id).start : keyword + kind.length;

	// JSDoc can only follow the keyword in a tag, and svelte2tsx looks for it before a statement.
	const code = join([
		slice(source, keyword + kind.length, target),
		slice(source, keyword, keyword + kind.length),
		' ',
		slice(source, target, tag.end - 1)
	]);
	// A string in it may hold what would end the script.
	const escapes = [...code.text.matchAll(/<(?=\/script)/g)].map(({ index }) =>
		insert(index + 1, '\\')
	);
	return ['\n', edit(code, escapes), anchored(';', tag.end - 1)];
}

/** Tells svelte2tsx which stores the templates read, and that the instance declares their names. */
function hints(file: File, unit: Unit): Part {
	const declared = unit.templates
		.filter(({ fragment, node }) => fragment === unit.node.fragment && !file.module_scope.has(node))
		.flatMap((template) => {
			const name = template.node.id?.name ?? '';
			return is_tag_name(name) ? [name, constant(template)] : [constant(template)];
		});
	const statements = [...declared.map((name) => `const ${name} = 0`), ...stores_in(unit)];
	// As a module, the script has `await` for a keyword wherever it stands.
	return unmapped(`\n;${HINTS_START}0;export {};${statements.join(';')};${HINTS_END}\n`);
}

/** The expression that `bind:this` on a definition stands for. */
function assignment(file: File, template: Template): Part[] | null {
	const binding = template.node.attributes.find((attribute) => attribute.type === 'BindDirective');
	if (!binding) return null;

	const { expression } = binding;
	const has_setter = expression.type === 'SequenceExpression';
	const { start, end } = span(has_setter ? expression.expressions.at(-1)! : expression);
	const target = [slice(file.source, start, end)];
	if (has_setter) return ['(', ...target, anchored(`)(${constant(template)})`, end)];

	const is_plain = expression.type === 'Identifier' || expression.type === 'MemberExpression';
	return [
		...(is_plain ? target : ['(', ...target, ')']),
		anchored(` = ${constant(template)}`, end)
	];
}

/** Passes the templates among the children of a component tag as its props. */
function pass(file: File, templates: Template[]): Edit {
	const tag = templates[0].receiver!;
	const parts: Part[] = [` {...${place(templates[0])}}`];
	for (const template of templates) {
		const { id } = template.node;
		const bind = assignment(file, template);
		if (id) {
			const value = anchored(`={${constant(template)}}`, id.end);
			parts.push(' ', slice(file.source, id.start, id.end), value);
		}
		if (bind) parts.push(' {...(', ...bind, ', {})}');
	}
	return insert(file.outline.markup.lastIndexOf('>', tag.fragment.nodes[0].start - 1), ...parts);
}

function markup_edits(file: File, unit: Unit): Edit[] {
	const edits = unit.templates.map(({ node }) => remove(node));

	for (const [fragment, templates] of by_fragment(unit)) {
		if (templates[0].receiver) {
			edits.push(pass(file, templates));
			continue;
		}
		const { start } = fragment.nodes[0];
		if (fragment !== unit.node.fragment) edits.push(insert(start, `{${place(templates[0])}}`));
		for (const template of templates) {
			const bind = assignment(file, template);
			if (bind) edits.push(insert(start, '{', ...bind, '}'));
		}
	}

	const uses = unit.uses.flatMap((use) =>
		use.node.type === 'SvelteSelf'
			? rewrite_self(file, unit as Template, use.node)
			: rewrite_this(file, use, use.node)
	);
	return [...edits, ...uses];
}

function body_of({ fragment, instance, options, css }: AST.InlineTemplate): Span {
	const children = [...fragment.nodes, instance, options, css].filter((child) => child !== null);
	children.sort((a, b) => a.start - b.start);
	return { start: children[0]?.start ?? 0, end: children.at(-1)?.end ?? 0 };
}

export function to_stock_component(file: File, unit: Unit): Mapped {
	const { node } = unit;
	const edits = markup_edits(file, unit);
	const script: Part[] = [];

	// In the script, svelte2tsx reads the props from them and can type slot props with them.
	if (node.type === 'InlineTemplate' && !node.isolated) {
		const declarations = node.fragment.nodes.filter(is_declaration);
		edits.push(...declarations.map(remove));
		script.push(
			...let_props(file, unit as Template),
			...declarations.flatMap((tag) => as_statement(file, tag))
		);
	}
	script.push(hints(file, unit));

	// The parser takes TypeScript in the markup only where a script says so.
	const lang = file.is_ts ? ' lang="ts"' : '';
	let head: Part[] = [];
	if (node.instance) {
		edits.push(insert(span(node.instance.content).end, ...script));
		if (!language_of(node.instance))
			edits.push(insert(node.instance.start + '<script'.length, lang));
	} else {
		head = [unmapped(`<script${lang}>`), ...script, '</script>'];
	}

	const { start, end } =
		node.type === 'Root' ? { start: 0, end: file.source.text.length } : body_of(node);
	return join([...head, edit(file.source, edits, start, end)]);
}
