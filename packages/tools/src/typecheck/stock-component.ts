// Writes the host or a template as a component in stock syntax, for svelte2tsx to convert.
import type { AST } from 'svelte/compiler';
import { anchored, edit, insertion, join, replacement, slice, unmapped } from '#shared/mapped';
import type { Edit, Mapped, Part } from '#shared/mapped';
import type { Input } from './conversion.ts';
import { by_fragment, is_action, receiver_of, span } from './markup.ts';
import type { Owner, Tag, Template } from './markup.ts';
import { constant, HINTS_END, HINTS_START, NO_PROPS, placeholder } from './names.ts';
import { language_of } from './scripts.ts';
import { rewrite_self, rewrite_this } from './uses.ts';

/** The `$store` names in the host or a template, and in the templates that share its script. */
export function stores_in({ markup }: Input, owner: Owner): string[] {
	const shares_script = (inner: Owner): boolean =>
		inner === owner || (inner !== null && !inner.node.isolated && shares_script(inner.parent));

	// A template subscribes to its own props and declarations by itself.
	const is_inner = (holder: Owner) => holder !== owner && shares_script(holder);

	const stores = markup.references.filter(
		({ kind, scope, binding }) =>
			kind === 'store' &&
			shares_script(scope.template) &&
			!(binding && is_inner(binding.scope.template))
	);
	return [...new Set(stores.map(({ name }) => `$${name}`))];
}

/**
 * `let:` as a `$props()` declaration. As there, a prop with no default is required. An action is
 * often used with no parameter, so its props are optional.
 */
function let_props(input: Input, { node, propsDeclaration, takesAnyProp }: Template): Part[] {
	const directives = node.attributes.filter((attribute) => attribute.type === 'LetDirective');
	if (directives.length === 0 && propsDeclaration) return [];

	const pattern: Part[] = [];
	const members: Part[] = [];
	for (const { name, start, expression } of directives) {
		const at = start + 'let:'.length;
		const text = slice(input.source, at, at + name.length);
		const is_plain = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);
		const key = is_plain ? [text] : [anchored('"', at), text, '"'];
		members.push(...key, anchored(node.action ? '?: any; ' : ': any; ', at + name.length));

		if (expression) {
			const { start, end } = span(expression);
			pattern.push(...key, ': ', slice(input.source, start, end), anchored(',', end));
		} else if (is_plain) {
			pattern.push(text, anchored(',', at + name.length));
		}
	}

	if (takesAnyProp) members.push('[prop: string]: any');
	// An empty type would take any prop, and `Record<string, never>` none even in a union.
	else if (directives.length === 0) members.push(`${NO_PROPS}?: never`);

	const type = [unmapped('{ '), ...members, ' }'];
	const first = directives[0];
	const open = first ? anchored('{', first.start + 'let:'.length) : unmapped('{');
	const left = [open, ...pattern, '}'];
	return input.is_ts
		? [unmapped('\nconst '), ...left, ': ', ...type, ' = $props();']
		: [unmapped('\n/** @type {'), ...type, '} */ const ', ...left, ' = $props();'];
}

function as_statement(input: Input, tag: AST.ConstTag | AST.DeclarationTag): Part[] {
	const { source } = input;
	const { kind, declarations } = tag.declaration;
	const keyword = source.text.indexOf(kind, tag.start);
	// The loose parser makes up a nameless declaration at the end of one that is half typed.
	const { id, init } = declarations[0];
	const id_start = init ? span(id).start : keyword + kind.length;

	// JSDoc can only follow the keyword in a tag, and svelte2tsx looks for it before a statement.
	const code = join([
		slice(source, keyword + kind.length, id_start),
		slice(source, keyword, keyword + kind.length),
		' ',
		slice(source, id_start, tag.end - 1)
	]);
	// A string in it may hold what would end the script.
	const escapes = [...code.text.matchAll(/<(?=\/script)/g)].map(({ index }) =>
		insertion(index + 1, '\\')
	);
	return ['\n', edit(code, escapes), anchored(';', tag.end - 1)];
}

/** Tells svelte2tsx which stores the templates read, and that the instance declares their names. */
function hints(input: Input, owner: Owner): Part {
	const { markup, module_scope } = input;
	const top_level = by_fragment(markup, owner).get((owner?.node ?? markup.ast).fragment) ?? [];
	const declared = top_level
		.filter(({ node }) => !module_scope.has(node))
		.flatMap((template) => [template.binding?.name ?? [], constant(input.markup, template)].flat());

	const statements = [...declared.map((name) => `const ${name} = 0`), ...stores_in(input, owner)];
	// As a module, the script has `await` for a keyword wherever it stands.
	// `/**/` ends a comment that a half-typed script has left open, which would swallow the first mark.
	return unmapped(`\n/**/;${HINTS_START}0;export {};${statements.join(';')};${HINTS_END}\n`);
}

/** The expression that `bind:this` on a definition stands for. */
function assignment(input: Input, template: Template): Part[] | null {
	const binding = template.node.attributes.find((attribute) => attribute.type === 'BindDirective');
	if (!binding) return null;

	const { expression } = binding;
	const has_setter = expression.type === 'SequenceExpression';
	const { start, end } = span(has_setter ? expression.expressions.at(-1)! : expression);
	const left = [slice(input.source, start, end)];
	if (has_setter) return ['(', ...left, anchored(`)(${constant(input.markup, template)})`, end)];

	const is_plain = expression.type === 'Identifier' || expression.type === 'MemberExpression';
	return [
		...(is_plain ? left : ['(', ...left, ')']),
		anchored(` = ${constant(input.markup, template)}`, end)
	];
}

/** Passes the templates among the children of a component tag as its props. */
function pass(input: Input, tag: Tag['node'], templates: Template[]): Edit {
	const parts: Part[] = [` {...${placeholder(input.markup, templates[0])}}`];
	for (const template of templates) {
		const { id } = template.node;
		const bind = assignment(input, template);
		if (id) {
			const value = anchored(`={${constant(input.markup, template)}}`, id.end);
			parts.push(' ', slice(input.source, id.start, id.end), value);
		}
		if (bind) parts.push(' {...(', ...bind, ', {})}');
	}
	return insertion(input.markup.text.lastIndexOf('>', tag.fragment.nodes[0].start - 1), ...parts);
}

function markup_edits(input: Input, owner: Owner): Edit[] {
	const { markup } = input;
	const edits = markup.templates
		.filter(({ parent }) => parent === owner)
		.map((node) => replacement(node));

	for (const [fragment, templates] of by_fragment(markup, owner)) {
		const receiver = receiver_of(markup, templates[0]);
		if (receiver) {
			edits.push(pass(input, receiver, templates));
			continue;
		}
		const { start } = fragment.nodes[0];
		if (fragment !== (owner?.node ?? markup.ast).fragment)
			edits.push(insertion(start, `{${placeholder(input.markup, templates[0])}}`));
		for (const template of templates) {
			const bind = assignment(input, template);
			if (bind) edits.push(insertion(start, '{', ...bind, '}'));
		}
	}

	const uses = markup.tags.flatMap((tag) => {
		const { node, scope } = tag;
		if (scope.template !== owner) return [];
		if (node.type === 'SvelteComponent') return rewrite_this(input, tag, node);
		return node.type === 'SvelteSelf' && owner ? rewrite_self(input, owner, node) : [];
	});
	return [...edits, ...uses];
}

/** The `generics` of a definition, as an attribute for its script. */
function generics_attribute({ source }: Input, owner: Owner): Part[] {
	const generics = owner?.node.generics;
	if (!generics) return [];

	const quote = generics.text.includes('"') ? "'" : '"';
	const text = slice(source, generics.start, generics.end);
	return [unmapped(` generics=${quote}`), text, anchored(quote, generics.end)];
}

export function to_stock_component(input: Input, owner: Owner): Mapped {
	const node = owner?.node ?? input.markup.ast;
	const edits = markup_edits(input, owner);
	const script: Part[] = [];

	const is_plain = owner !== null && !owner.node.isolated;
	if (is_plain) script.push(...let_props(input, owner));

	// In the script, svelte2tsx reads the props from the declarations and can type slot props with them.
	// There each also stands above its uses. An effect is checked where it is, below them all.
	if (is_plain || is_action(input.markup, owner)) {
		const { statements } = owner ?? input.markup;
		const declarations = statements.filter((tag) => tag.type !== 'ExpressionTag');
		edits.push(...declarations.map((node) => replacement(node)));
		script.push(...declarations.flatMap((tag) => as_statement(input, tag)));
	}
	script.push(hints(input, owner));

	// The parser takes TypeScript in the markup only where a script says so.
	const lang = input.is_ts ? ' lang="ts"' : '';
	let head: Part[] = [];
	if (node.instance) {
		edits.push(insertion(span(node.instance.content).end, ...script));
		if (!language_of(node.instance))
			edits.push(insertion(node.instance.start + '<script'.length, lang));

		// Our compiler would type an action for stock tools, in a way that suits no file with templates.
		const context = node.instance.attributes.find(({ name }) => name === 'context');
		if (context) edits.push(replacement(context));
	} else {
		head = [
			unmapped(`<script${lang}`),
			...generics_attribute(input, owner),
			unmapped('>'),
			...script,
			'</script>'
		];
	}

	const { start, end } = owner?.body ?? { start: 0, end: input.source.text.length };
	return join([...head, edit(input.source, edits, start, end)]);
}
