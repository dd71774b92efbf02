import type * as ES from 'estree';
import type { Edits } from '#shared/edits';
import { callee_name, contains, each_node, span, ts_part } from '../ast.ts';
import type { Analysis } from '../analysis.ts';
import { mode_of } from '../mode.ts';
import { with_comments } from '../imports.ts';
import { indent_at, unhang, whole_lines } from '../layout.ts';
import { is_typescript_file } from '../script.ts';

/** A component's script, as the parts of a template that has none. */
export interface Plain {
	directives: string[];
	tags: string[];
}

/** Returns nothing if the component would mean something else without `isolated`. */
export function to_plain(
	host: Analysis,
	child: Analysis,
	edits: Edits,
	runes: boolean | undefined
): Plain | undefined {
	const { ast, text } = child.source;
	const options = [host.source.ast, ast].flatMap((root) => root.options?.attributes ?? []);

	const blocked =
		!keeps_mode(host, child, runes) ||
		options.some(({ name }) => name !== 'runes' && name !== 'namespace') ||
		ast.instance?.attributes.some(({ name }) => !['context', 'generics', 'lang'].includes(name)) ||
		!types_can_move(child) ||
		(is_typescript_file(child.source) && !is_typescript_file(host.source)) ||
		styles_reach(host, child);
	if (blocked) return undefined;

	const print = (node: object): string =>
		unhang(edits.slice(span(node)), indent_at(text, span(node).start));
	const is_constant = (id: ES.Pattern): boolean =>
		id.type === 'Identifier' &&
		!ts_part(id, 'typeAnnotation') &&
		!child.instance.find(id.name)!.references.some(({ write }) => write === 'assign');

	const plain: Plain = { directives: [], tags: [] };

	// A template takes the namespace of its host, unless it states its own.
	const namespace = ast.options?.namespace ?? (host.source.ast.options?.namespace && 'html');
	if (namespace && !child.action) plain.tags.push(`<svelte:options namespace="${namespace}" />`);

	for (const statement of ast.instance?.content.body ?? []) {
		if (/^(Import|TSInterface|TSTypeAlias)Declaration$/.test(statement.type)) continue;

		const exported = statement.type === 'ExportNamedDeclaration';
		const declaration = exported ? statement.declaration : statement;
		if (declaration?.type !== 'VariableDeclaration' || declaration.declarations.length > 1) return;

		const [{ id, init }] = declaration.declarations;
		const rune = callee_name(init);

		if (exported) {
			if (init || !is_constant(id)) return;
			plain.directives.push(`let:${print(id)}`);
		} else if (rune === '$props' && id.type === 'ObjectPattern' && is_simple(id, is_constant)) {
			for (const { key, value } of id.properties as ES.AssignmentProperty[]) {
				const [name, alias] = [print(key), print(value)];
				plain.directives.push(name === alias ? `let:${name}` : `let:${name}={${alias}}`);
			}
		} else if (rune === '$derived' && init?.type === 'CallExpression' && is_constant(id)) {
			plain.tags.push(`{@const ${print(id)} = ${print(init.arguments[0])}}`);
		} else if (rune === '$props' || rune === '$props.id') {
			plain.tags.push(`{${print(declaration).replace(/;$/, '')}}`);
		} else {
			return;
		}
	}
	return plain;
}

const SAME_IN_BOTH_MODES = ['Comment', 'ExpressionTag', 'IfBlock', 'RegularElement', 'Text'];

/** Whether the component does the same in the mode of its host. */
function keeps_mode(host: Analysis, child: Analysis, runes: boolean | undefined): boolean {
	const [outer, own] = [host, child].map((file) => mode_of(file, file.instance, runes));
	if (outer.runes === own.runes || child.references.length === 0) return true;

	// A file that only shows an imported store has no rune, but needs nothing of legacy mode.
	const only_shows = [...child.markup.keys()].every(({ type }) =>
		SAME_IN_BOTH_MODES.includes(type)
	);
	const mutates = child.references.some(({ kind, write }) => write && kind !== 'store');
	return outer.runes && !own.certain && only_shows && !mutates;
}

/** Types go to the host's script with their comments. Any other comment would have no place. */
function types_can_move({ source, references, instance }: Analysis): boolean {
	const script = source.ast.instance;
	if (!script) return true;

	const types = script.content.body
		.filter(({ type }) => type.startsWith('TS'))
		.map((node) => with_comments(source, node));
	const in_type = (range: object): boolean => types.some((type) => contains(type, range));

	// In the host, `typeof size` would not see the prop, and `$$Props` would be the host's own.
	const needs_instance = references.some(
		(each) => in_type(each) && each.binding?.scope === instance && each.kind !== 'type'
	);
	return (
		!needs_instance &&
		!['$$Props', '$$Events', '$$Slots'].some((name) => instance.find(name, 'type')) &&
		source.ast.comments.every((comment) => !contains(script, comment) || in_type(comment))
	);
}

/** `<slot>` and `$$slots` raise no warning in a template, so their comments would be idle. */
export function drop_slot_ignores({ markup, source }: Analysis, edits: Edits): void {
	for (const node of markup.keys()) {
		const is_idle =
			node.type === 'Comment' &&
			/^\s*svelte-ignore([\s,]+(slot_element|slots)_deprecated)+\s*$/.test(node.data);
		if (is_idle) edits.remove(whole_lines(source.guarded, node));
	}
}

/** Whether `let:` can say all that a props pattern does. */
function is_simple(pattern: ES.ObjectPattern, is_constant: (id: ES.Pattern) => boolean): boolean {
	return (
		!ts_part(pattern, 'typeAnnotation') &&
		pattern.properties.every(
			(each) =>
				each.type === 'Property' && each.key.type === 'Identifier' && is_constant(each.value)
		)
	);
}

/** Whether any of the host's selectors could name one of the component's elements. */
function styles_reach({ source, mayMatch }: Analysis, { elements }: Analysis): boolean {
	let reaches = source.unparsed_styles.size > 0;
	if (!source.ast.css) return false;

	each_node(source.ast.css, (node) => {
		if (node.type !== 'RelativeSelector') return;
		const named = node.selectors.filter(({ type }) => type !== 'NestingSelector');
		if (named.length < node.selectors.length) return;
		reaches ||= elements.some((element) => mayMatch(named, element));
	});
	return reaches;
}
