import type { AST } from 'svelte/compiler';
import { contains, find_attribute, has_typescript, type Node } from '../ast.ts';
import { generics_attribute } from '../generics.ts';
import { dedent, indent, indent_at, is_blank, paragraphs, trim, unhang } from '../layout.ts';
import { extend_script, extend_scripts, is_typescript_file, new_script } from '../script.ts';
import { is_typescript_template } from '../script.ts';
import { keeps_whitespace, unguard } from '../source.ts';
import { content_of } from '../tags.ts';
import { comments_above, lift_declarations, needs_lifting, removal } from './declarations.ts';
import { add_dependencies } from './dependencies.ts';
import type { Move, Plan, OutputFile } from './plan.ts';
import { declare_props, type PrintContext } from './props.ts';
import { parse_ignore } from './warnings.ts';

/** The options that a template takes from the file around it. */
const INHERITED = ['runes', 'immutable', 'namespace', 'preserveWhitespace', 'css'];

function comments_of({ analysis }: Plan, { template }: Move): AST.Comment[] {
	return comments_above(analysis.source, template.fragment, template.node);
}

export function remove_definition(plan: Plan, move: Move): void {
	const { node, scope } = move.template;
	const range = removal(plan.analysis.source, node, comments_of(plan, move));
	plan.output_of(scope.parent!).edits.remove(range);
}

/** Whether a file's own code puts it in runes mode, or the file has no code to which that matters. */
function shows_runes({ references }: OutputFile): boolean {
	const variables = references.filter(({ binding }) => !binding?.template);
	return variables.length === 0 || variables.some(({ kind }) => kind === 'rune');
}

export function print_host(plan: Plan): string {
	const { source } = plan.analysis;
	const { options } = source.ast;
	const { edits, script, mode } = plan.host;

	if (mode.runes && mode.certain && options?.runes === undefined && !shows_runes(plan.host)) {
		if (options) edits.insert(options.start + '<svelte:options'.length, ' runes');
		else edits.insert(0, '<svelte:options runes />\n\n');
	}

	if (plan.exports.size > 0) plan.module.tail.push(`export { ${[...plan.exports].join(', ')} };`);
	// The `generics` of a template that moves may be what allowed types in the host.
	const moved = new Set<Node>([...plan.moves.keys()].map(({ node }) => node));
	const needs_lang =
		!is_typescript_file(source) && has_typescript(source.ast, (node) => moved.has(node));
	extend_scripts(source, edits, plan.module, script, needs_lang);
	return edits.toString();
}

/** `style` is a whole `<style>` element, for a template that has none of its own. */
export function print_component(
	plan: Plan,
	move: Move,
	style: string,
	context: PrintContext
): string {
	const { analysis } = plan;
	const { source } = analysis;
	const { node } = move.template;
	const { edits, script } = move;
	const content = content_of(source, node);

	const ts = is_typescript_template(source, move.template);
	const props = declare_props(analysis, move, context, ts);
	const { types, generics } = add_dependencies(plan, move);
	const lifted = needs_lifting(move.template)
		? [lift_declarations(source, node.fragment, move.template.statements, move)]
		: [];

	const in_tag = source.ast.comments
		.filter((comment) => contains({ start: node.start, end: content.start }, comment))
		.filter((comment) => !node.attributes.some((attribute) => contains(attribute, comment)))
		.map(({ start, end }) => source.text.slice(start, end));
	script.head = [...types, in_tag.join('\n'), ...props, ...script.head].filter(Boolean);
	(node.instance ? script.tail : script.head).push(...lifted.filter(Boolean));

	const context_attribute = node.action ? ' context="action"' : '';
	const lang = ts ? ' lang="ts"' : '';
	let new_code = '';
	if (node.instance) {
		const lacks = (name: string): boolean => !find_attribute(node.instance!, name);
		const added =
			(lacks('context') ? context_attribute : '') +
			(lacks('lang') ? lang : '') +
			(lacks('generics') ? generics_attribute(generics) : '');
		edits.insert(node.instance.start + '<script'.length, added);
		extend_script(source, edits, node.instance, script);
	} else {
		const attributes = context_attribute + lang + generics_attribute(generics);
		const is_needed = node.action || generics || has_typescript(node);
		new_code =
			new_script(source, script, attributes) || (is_needed ? `<script${attributes}></script>` : '');
	}

	const verbatim = ancestors(plan, node).some(keeps_whitespace);
	const options = print_options(plan, move, new_code, verbatim && !node.isolated, context);
	const heading = print_heading(plan, move);
	const body = edits.slice(content);

	if (verbatim || keeps_whitespace(node)) {
		// Svelte trims the end of a file.
		return (
			heading +
			options +
			new_code +
			body +
			(style || (is_blank(unguard(body).slice(-1)) ? '<!---->' : ''))
		);
	}
	return `${paragraphs([heading, options, new_code, dedent_body(plan, move, body), style])}\n`;
}

/** The comments above the definition. The codes of a `svelte-ignore` go where they are needed. */
function print_heading(plan: Plan, move: Move): string {
	const { text } = plan.analysis.source;
	const lines = comments_of(plan, move).map((comment) => {
		const ignore = parse_ignore(comment);
		if (ignore) return ignore.explanation && `<!-- ${ignore.explanation} -->`;
		return unhang(text.slice(comment.start, comment.end), indent_at(text, comment.start));
	});
	return lines.filter(Boolean).join('\n');
}

function dedent_body({ analysis }: Plan, { template }: Move, body: string): string {
	const { text } = analysis.source;
	const starts_on_tag = !is_blank(body.split('\n', 1)[0]);
	return starts_on_tag ? trim(unhang(body, indent_at(text, template.node.start))) : dedent(body);
}

/** From the parent outwards, up to the root of the file or of an isolated template. */
function ancestors({ analysis }: Plan, node: Node): Node[] {
	const found: Node[] = [];
	for (let each: Node | null = node; each;) {
		if (each.type === 'InlineTemplate' && each.isolated) return found;
		each = analysis.markup.get(each)!.parent;
		found.push(each ?? analysis.source.ast);
	}
	return found;
}

/** The namespace that a node gives to the templates that are defined in it, if it gives one. */
function namespace_inside(node: Node): string | undefined {
	if (node.type === 'InlineTemplate') return node.options?.namespace;
	if (node.type !== 'RegularElement') return undefined;
	if (node.name === 'math') return 'mathml';
	if (node.name === 'foreignObject') return 'html';
	return node.name === 'svg' ? 'svg' : undefined;
}

function print_options(
	plan: Plan,
	move: Move,
	code: string,
	verbatim: boolean,
	{ states_mode }: PrintContext
): string {
	const { source } = plan.analysis;
	const { node } = move.template;
	const around = ancestors(plan, node);
	const root = around.at(-1) as AST.Root | AST.InlineTemplate | undefined;

	const options = new Map<string, string>();
	for (const { name, start, end } of root?.options?.attributes ?? []) {
		if (INHERITED.includes(name)) options.set(name, source.text.slice(start, end));
	}
	const add = (name: string, value = ''): unknown =>
		options.has(name) || options.set(name, name + value);

	// A custom element's styles must end up in its shadow root.
	if (source.ast.options?.customElement || source.ast.options?.css) add('css', '="injected"');
	if (verbatim) options.set('preserveWhitespace', 'preserveWhitespace');

	const namespace = node.action ? undefined : around.map(namespace_inside).find(Boolean);
	if (namespace && (namespace !== 'html' || options.has('namespace'))) {
		options.set('namespace', `namespace="${namespace}"`);
	}

	const { runes, certain } = move.mode;
	const declares = move.captures.size > 0 || move.script.head.length > 0;
	if (states_mode) {
		add('runes', runes ? '' : '={false}');
	} else if (runes && certain && !node.isolated && !/\$(props|derived)\(/.test(code)) {
		if (!shows_runes(move)) add('runes');
	} else if (!runes && !certain && declares) {
		add('runes', '={false}');
	}

	const own = node.options;
	for (const { name } of own?.attributes ?? []) options.delete(name);
	if (options.size === 0) return '';

	const text = [...options.values()].join(' ');
	if (!own) return `<svelte:options ${text} />`;
	move.edits.insert(own.start + '<svelte:options'.length, ` ${text}`);
	return '';
}

export function print_style(plan: Plan, rules: string, attributes: string): string {
	return rules && `<style${attributes}>\n${indent(rules, plan.analysis.source.indent)}\n</style>`;
}
