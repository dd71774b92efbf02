import { is_reserved, is_rune } from 'upstream/../utils.js';
import type { Context, Node } from '../../upstream/types.ts';
import { declared_in, mention, scan, type Loose, type Span } from './scan.ts';
import type { Survey } from './survey.ts';

const HOST_OBJECTS = ['$$props', '$$restProps', '$$slots'];

/** What must be seen of the hidden `nodes`: their scripts, and what they use of the host. */
export function remains(
	source: string,
	owner: Span,
	nodes: Node[],
	facts: Survey,
	{ visit }: Context<null>
): Span[] {
	const declared = declared_in(nodes);
	const kept: Loose[] = [];

	// svelte2tsx finds scripts in the text, and takes any that is in no `{@html}` for the host's.
	const keep_script = ({ start, end }: Span) =>
		kept.push({
			type: 'RawMustacheTag',
			start,
			end,
			expression: { start: start + 1, end: start + 1 }
		});

	function keep_slot(node: Loose) {
		const slot = { type: 'Slot', name: 'slot', start: node.start, end: node.end, children: [] };
		// They give the host its slot props. A walk would also check them, outside of their scope.
		const attributes = (node.attributes as Node[]).map((attribute) => visit(attribute));
		kept.push(Object.defineProperty(slot, 'attributes', { value: attributes }));
	}

	// So that a variable of the host does not look unused. The tag takes a character on either side.
	function keep_name({ name, start, end }: Span & { name: string }) {
		const is_free = !declared.has(name) && !is_rune(name) && !is_reserved(name);
		if (!name || !is_free || facts.is_unsafe(name, owner.start)) return;

		declared.add(name);
		const identifiers = [{ type: 'Identifier', name, start, end }];
		kept.push({ type: 'DebugTag', start: start - 1, end: end + 1, identifiers });
	}

	function search(inside: unknown, unit: 'host' | 'template' | 'isolated') {
		scan(inside, (node, role) => {
			if (node.type === 'InlineTemplate') {
				if (node.instance) keep_script(node.instance as Span);
				search(node.fragment, node.isolated || unit === 'isolated' ? 'isolated' : 'template');
				return false;
			}

			const is_html =
				node.type === 'HtmlTag' && source.slice(node.start, node.end).includes('<script');
			if (is_html || (node.type === 'RegularElement' && node.name === 'script')) {
				keep_script(node);
				return false;
			}
			if (node.type === 'SlotElement' && unit === 'host') {
				keep_slot(node);
				return false;
			}
			// Alone, the variable would look as if it were never assigned.
			if (node.type === 'BindDirective' && node.name === 'this') return false;

			const found = role === 'value' && unit !== 'isolated' && mention(node);
			if (found && (unit === 'host' || !HOST_OBJECTS.includes(found.name))) keep_name(found);
		});
	}

	search(nodes, 'host');
	return kept;
}
