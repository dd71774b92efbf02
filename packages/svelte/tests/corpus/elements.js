// Turns each element of a file into a template with a slot, whose props are the variables that it reads.
import MagicString from 'magic-string';
import { descendants } from '../helpers.js';
import { fork, stock } from '../runner/index.js';

/** Svelte compiles the content of these in a way of its own, which a slot would change. */
const OWN_CONTENT = ['option', 'script', 'select', 'style', 'textarea', 'title'];

/** Svelte drops the white space between the children of these, but not in a slot's content. */
const NO_SPACE = ['colgroup', 'g', 'svg', 'table', 'tbody', 'tfoot', 'thead', 'tr'];

/** These would mean something else as the child of a tag. */
const DECLARATIONS = ['ConstTag', 'DeclarationTag', 'SnippetBlock'];

/** These mean the template's own inside it. */
const OWN_NAMES = ['$$props', '$$restProps', '$$slots'];

function can_move({ name, attributes, fragment }) {
	return (
		!OWN_CONTENT.includes(name) &&
		!attributes.some(({ type }) => type === 'LetDirective' || type === 'AnimateDirective') &&
		!attributes.some(({ name }) => name === 'slot' || name === 'contenteditable') &&
		!fragment.nodes.some(({ type }) => DECLARATIONS.includes(type))
	);
}

/** The variables that an element's attributes write to, or into. */
function written_names({ attributes }) {
	const targets = [...descendants(attributes)].flatMap((node) => {
		if (node.type === 'BindDirective') return [node.expression];
		if (node.type === 'AssignmentExpression') return [node.left];
		return node.type === 'UpdateExpression' ? [node.argument] : [];
	});
	return new Set([...descendants(targets)].map(({ name }) => name));
}

/** The element with a slot for its content, and with other names for `$$props` and the like. */
function body_of(element, source) {
	const { start, end, fragment, attributes } = element;
	const code = new MagicString(source);
	const renamed = new Set();

	for (const { type, name, start, end } of descendants(attributes)) {
		if (type !== 'Identifier' || !OWN_NAMES.includes(name)) continue;
		code.overwrite(start, end, `outer_${name.slice(2)}`);
		renamed.add(name);
	}

	const [first, last] = [fragment.nodes[0], fragment.nodes.at(-1)];
	if (first) code.overwrite(first.start, last.end, '<slot />');
	return { body: code.slice(start, end), renamed: [...renamed] };
}

/** For each element, the variables that it uses. The compiler tells, for a copy in its place. */
function find_captures(elements, source) {
	const code = new MagicString(source);

	for (const element of elements) {
		const { body } = body_of(element, source);
		code.appendRight(
			element.start,
			`{#key 0}<svelte:template name="x">${body}</svelte:template>{/key}`
		);
	}

	const { templates } = fork.compiler.compile(code.toString(), { generate: false }).metadata;

	// A store has to stay a variable of the script.
	const is_store = (name, captures) => name.startsWith('$') || captures.includes(`$${name}`);
	return templates.map(({ captures }) => captures.filter((name) => !is_store(name, captures)));
}

export function elements_to_templates(source) {
	const root = stock.compiler.parse(source, { modern: true });
	const elements = [...descendants(root.fragment)]
		.filter((node) => node.type === 'RegularElement' && can_move(node))
		.sort((a, b) => a.start - b.start);

	if (elements.length === 0) return source;

	const captures = find_captures(elements, source);
	const in_script = new Set([...descendants(root.instance)].map(({ name }) => name));
	const code = new MagicString(source);

	for (const [i, element] of elements.entries()) {
		const written = written_names(element);

		// A definition at the top level cannot see a block's variable.
		if (captures[i].some((name) => written.has(name) && !in_script.has(name))) continue;

		const { body, renamed } = body_of(element, source);
		const props = [
			...captures[i].filter((name) => !written.has(name)).map((name) => [name, name]),
			...renamed.map((name) => [`outer_${name.slice(2)}`, name])
		];

		const forwarded = element.attributes
			.filter(({ type, expression }) => type === 'OnDirective' && !expression)
			.map(({ name }) => ` on:${name}`);

		// The keys are made up, since a prop that is called `children` or `slot` means more.
		const lets = props.map(([name], n) => ` let:p${n}={${name}}`).join('');
		const values = props.map(([, value], n) => ` p${n}={${value}}`).join('');
		const open = `<Element${i}${values}${[...new Set(forwarded)].join('')}`;
		const { nodes } = element.fragment;

		for (const { type, data, start, end } of NO_SPACE.includes(element.name) ? nodes : []) {
			if (type === 'Text' && data.trim() === '') code.remove(start, end);
		}

		if (nodes.length > 0) {
			code.overwrite(element.start, nodes[0].start, `${open}>`);
			code.overwrite(nodes.at(-1).end, element.end, `</Element${i}>`);
		} else {
			code.overwrite(element.start, element.end, `${open} />`);
		}
		code.append(`\n<svelte:template name="Element${i}"${lets}>${body}</svelte:template>`);
	}
	return code.toString();
}
