import { is_reserved, is_rune } from 'upstream/../utils.js';
import type { Context, Node } from '../../upstream/types.ts';
import { declared_in, mention, scan, type AnyNode, type Span } from './scan.ts';
import type { MarkupNames } from './markup-names.ts';

const HOST_OBJECTS = ['$$props', '$$restProps', '$$slots'];

/** What svelte2tsx must still see of the hidden `nodes`: their scripts, and the host's variables and slots. */
export function kept_nodes(
	source: string,
	owner: Span,
	nodes: Node[],
	names: MarkupNames,
	{ visit }: Context<null>
): Span[] {
	const own = declared_in(nodes);
	const declared = new Set(own);
	const kept: AnyNode[] = [];

	// svelte2tsx finds scripts in the text, and takes any that is in no `{@html}` for the host's.
	const keep_script = ({ start, end }: Span) =>
		kept.push({
			type: 'RawMustacheTag',
			start,
			end,
			expression: { start: start + 1, end: start + 1 }
		});

	function keep_slot(node: AnyNode) {
		const slot = { type: 'Slot', name: 'slot', start: node.start, end: node.end, children: [] };
		// svelte2tsx types the host's slot props from the attributes. They are not enumerable, because a
		// walk would also check them, outside of their scope.
		const attributes = (node.attributes as Node[]).map((attribute) => visit(attribute));
		kept.push(Object.defineProperty(slot, 'attributes', { value: attributes }));
	}

	// A `{@debug name}` keeps a variable of the host from looking unused. Its braces take one
	// character on either side of the name.
	function keep_name({ name, start, end }: Span & { name: string }) {
		// `$votes` may subscribe to a prop.
		const is_declared = declared.has(name) || (name[0] === '$' && own.has(name.slice(1)));
		const is_free = !is_declared && !is_rune(name) && !is_reserved(name);
		if (!name || !is_free || names.is_unsafe(name, owner.start)) return;

		declared.add(name);
		const identifiers = [{ type: 'Identifier', name, start, end }];
		kept.push({ type: 'DebugTag', start: start - 1, end: end + 1, identifiers });
	}

	function search(inside: unknown, owner_kind: 'host' | 'template' | 'isolated') {
		scan(inside, (node, role) => {
			if (node.type === 'InlineTemplate') {
				if (node.instance) keep_script(node.instance as Span);
				search(node.fragment, node.isolated || owner_kind === 'isolated' ? 'isolated' : 'template');
				return false;
			}

			const is_html =
				node.type === 'HtmlTag' && source.slice(node.start, node.end).includes('<script');
			if (is_html || (node.type === 'RegularElement' && node.name === 'script')) {
				keep_script(node);
				return false;
			}
			if (node.type === 'SlotElement' && owner_kind === 'host') {
				keep_slot(node);
				return false;
			}
			// Alone, the variable would look as if it were never assigned.
			if (node.type === 'BindDirective' && node.name === 'this') return false;

			const found = role === 'value' && owner_kind !== 'isolated' && mention(node);
			if (found && (owner_kind === 'host' || !HOST_OBJECTS.includes(found.name))) keep_name(found);
		});
	}

	search(nodes, 'host');
	return kept;
}
