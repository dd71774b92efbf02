import type { Span } from '#shared/lines';
import { each_child, map_children, type Node, type NodeOf } from './ast.ts';

/** How a variable's name is written, which a scope analyser does not record. */
export interface Spelling {
	/**
	 * `property` is `{ name }` in an object, `attribute` is `{name}` on a tag, `directive` is
	 * `bind:name` and its like, and `name` is `<Name>` or `use:name`.
	 */
	form?: 'property' | 'attribute' | 'directive' | 'name';
	/** Whether it stands as `name()` or `name.member()`, as a rune does. */
	called?: boolean;
	/** Whether it is the target of `bind:`. */
	bound?: boolean;
}

export interface Lowered {
	program: object;
	/** The block of a component's markup. */
	markup?: object;
	/** By the offset of the name. */
	spellings: Map<number, Spelling>;
	tagged: NodeOf<'TaggedTemplateExpression'>[];
	awaits: Span[];
	/** The `$:` statements of a component. */
	reactive: Span[];
}

/** `value as Type` and its like. */
const ASSERTION = /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/;

/** The other TypeScript nodes that exist at run time. */
const RUNS = /^TS(Enum|Module|ImportEquals|ParameterProperty)/;

const make = (type: string, fields?: object) => ({ type, range: [0, 0], ...fields });
const identifier = (name: string, start = -1) => make('Identifier', { name, start });
const block = (...body: unknown[]) => make('BlockStatement', { body: body.flat() });
const arrow = (body: object) => make('ArrowFunctionExpression', { params: [], body });
const declare = (id: unknown, kind = 'let') =>
	make('VariableDeclaration', {
		kind,
		declarations: id ? [make('VariableDeclarator', { id })] : []
	});

/**
 * Copies a module or a component into a tree that a scope analyser can read. Types are left out,
 * and markup becomes blocks: `{#each rows as row}…{/each}` turns into `rows; { let row; … }`.
 */
export function lower(root: Node): Lowered {
	const lowered: Lowered = {
		program: {},
		spellings: new Map(),
		tagged: [],
		awaits: [],
		reactive: []
	};
	const { spellings } = lowered;
	const spell = (start: number, spelling: Spelling) =>
		spellings.set(start, { ...spellings.get(start), ...spelling });

	function read(name: string, start: number, form: Spelling['form']): object {
		spell(start, { form });
		return identifier(name.split('.')[0], start);
	}

	/** `$: name = …` declares its variable. */
	function script(node: NodeOf<'Script'> | null | undefined): unknown[] {
		return (node?.content.body ?? []).map((statement) => {
			if (statement.type !== 'LabeledStatement' || statement.label.name !== '$')
				return copy(statement);

			const { body } = statement;
			lowered.reactive.push(body);
			const value = body.type === 'ExpressionStatement' ? body.expression : body;
			if (value.type !== 'AssignmentExpression') return copy(body);
			return declare(copy(value));
		});
	}

	function element(node: Extract<Node, { attributes: unknown; fragment: unknown }>): object {
		const attributes: Node[] = node.attributes;
		// `let:` reaches the tag's own attributes only where the tag fills a slot.
		const slotted = attributes.some((node) => node.type === 'Attribute' && node.name === 'slot');
		const outside = node.type === 'Component' ? [read(node.name, node.start + 1, 'name')] : [];
		const inside: unknown[] = [];

		if (
			node.type === 'InlineTemplate' &&
			node.id &&
			(node.action || /^\p{Lu}/u.test(node.id.name))
		) {
			outside.push(declare(identifier(node.id.name)));
		}
		each_child(node, (child, key) => {
			if (child.type === 'Script') inside.push(...script(child));
			else if (slotted || key === 'fragment' || child.type === 'LetDirective')
				inside.push(copy(child));
			else outside.push(copy(child)!);
		});
		return make('SequenceExpression', { expressions: [...outside, block(inside)] });
	}

	function copy(node: Node | null | undefined): object | undefined {
		if (!node) return;
		if (ASSERTION.test(node.type)) return copy((node as NodeOf<'ChainExpression'>).expression);

		const is_type = node.type.startsWith('TS') && !RUNS.test(node.type);
		if (is_type || ('declare' in node && node.declare)) return make('EmptyStatement');
		if ('attributes' in node && 'fragment' in node) return element(node);

		switch (node.type) {
			case 'Property':
				if (node.shorthand) spell(node.start, { form: 'property' });
				break;
			case 'CallExpression': {
				const { callee } = node;
				const name = callee.type === 'MemberExpression' ? callee.object : callee;
				if (name.type === 'Identifier') spell(name.start, { called: true });
				break;
			}
			case 'TaggedTemplateExpression':
				lowered.tagged.push(node);
				break;
			case 'AwaitExpression':
				lowered.awaits.push(node);
				break;
			case 'Fragment':
				return block(node.nodes.map(copy));
			case 'EachBlock': {
				const names = [copy(node.context), node.index && identifier(node.index)];
				const body = block(
					names.map((name) => declare(name)),
					copy(node.key),
					copy(node.body)
				);
				return block(copy(node.expression), body, copy(node.fallback));
			}
			case 'AwaitBlock': {
				const then = block(declare(copy(node.value)), copy(node.then));
				const fail = block(declare(copy(node.error)), copy(node.catch));
				return block(copy(node.expression), copy(node.pending), then, fail);
			}
			case 'SnippetBlock': {
				const body = block(
					node.parameters.map((id) => declare(copy(id))),
					copy(node.body)
				);
				return make('SequenceExpression', { expressions: [declare(copy(node.expression)), body] });
			}
			case 'LetDirective':
				return declare(copy(node.expression) ?? identifier(node.name));
			case 'UseDirective':
			case 'TransitionDirective':
			case 'AnimateDirective':
				return block(read(node.name, name_start(node), 'name'), copy(node.expression));
			case 'Attribute':
				spell(node.start + 1, { form: 'attribute' });
				break;
			case 'StyleDirective':
				if (node.value === true) return read(node.name, name_start(node), 'directive');
				break;
			case 'BindDirective':
			case 'ClassDirective':
				spell(name_start(node), { form: 'directive' });
				if (node.type === 'BindDirective' && node.expression.type === 'Identifier') {
					spell(node.expression.start, { bound: true });
				}
		}

		// The analyser expects these fields, which Svelte's parser leaves out.
		const result = map_children(node, copy);
		result.range = [node.start, node.end];
		result.decorators ??= [];
		result.implements ??= [];
		if (result.members) result.body = { members: result.members };
		return result;
	}

	if (root.type !== 'Root') return Object.assign(lowered, { program: copy(root) });

	lowered.markup = arrow(block(root.fragment.nodes.map(copy)));
	const instance = arrow(block(script(root.instance), lowered.markup));
	lowered.program = make('Program', { body: [...script(root.module), instance] });
	return lowered;
}

/** Where the name in `kind:name` starts. */
function name_start(node: Extract<Node, { type: `${string}Directive` }>): number {
	const kind =
		node.type !== 'TransitionDirective' || (node.intro && node.outro)
			? node.type.slice(0, -'Directive'.length)
			: node.intro
				? 'in'
				: 'out';
	return node.start + kind.length + 1;
}
