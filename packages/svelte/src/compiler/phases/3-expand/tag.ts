import type { AST } from 'svelte/compiler';
import type { Node, Scope } from '../../../upstream/types.ts';
import type { Expansion, Obstacle, Profile } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { body_scope } from '../../utils/scope.ts';
import { find_context_use } from '../2-analyze/context.ts';
import type { Budget } from './budget.ts';
import { size } from './bytes.ts';
import { read_slots } from './content.ts';
import { expansion_size } from './cost.ts';
import { check_html, type Place } from './html.ts';
import { is_active } from './measure.ts';
import { constant_texts, plain_spreads, unread_bindings } from './props.ts';
import { find_repeated, find_shadowing } from './shadowing.ts';
import { find_waits, is_ready } from './waiting.ts';

/** How `tag` is expanded, or why it is not. The tags in its content must be decided already. */
export function expand_tag(
	tag: AST.Component,
	profile: Profile,
	place: Place,
	budget: Budget
): Expansion | Obstacle {
	const scope = tag.metadata.scopes.default.parent!;

	const wrapper = check_plain_call(tag);
	if (wrapper) return wrapper;

	const { unit, definition } = profile.template;
	const in_props = find_waits(tag.attributes, unit);
	const waits = [...in_props, ...find_waits(tag.fragment.nodes, unit), ...profile.waits];

	const pending = waits.find((wait) => !is_ready(wait, tag));
	if (pending) return { reason: 'await', cause: pending.cause };

	const shadowing = find_shadowing(profile, scope) ?? find_repeated(profile, tag.metadata.path);
	if (shadowing) return { reason: 'shadowed', cause: shadowing };

	const slots = read_slots(tag, profile, place);
	const expansion: Expansion = {
		profile,
		slots,
		context_use: null,
		renders_active: true,
		size: size(),
		texts: constant_texts(tag, profile, scope),
		unread: unread_bindings(tag, profile)
	};

	if (check_html(expansion, place)) {
		// Content that the browser would move is passed as a function, as in a call.
		slots.clear();

		const misfit = check_html(expansion, place);
		if (misfit) return misfit;
	}

	expansion.context_use = find_own_context_use(tag, expansion, scope);
	expansion.renders_active =
		profile.renders_active || [...slots.values()].some((content) => content?.renders_active);

	// The server renders a call with such a prop after its siblings, even if the prop is ready.
	if (in_props.length > 0 && is_active(expansion)) {
		return { reason: 'await', cause: in_props[0].cause };
	}

	expansion.size = expansion_size(tag, expansion);
	return budget.spend(tag, expansion) ? expansion : { reason: 'too_large', cause: definition };
}

/** An obstacle if the tag compiles to more than `Template(anchor, props)`. */
function check_plain_call({ attributes, fragment }: AST.Component): Obstacle | null {
	for (const cause of attributes) {
		if (cause.type === 'Attribute' && cause.name.startsWith('--')) {
			return { reason: 'css_property', cause };
		}
		if (cause.type === 'BindDirective' && cause.name === 'this')
			return { reason: 'bind_this', cause };
	}

	const passed = fragment.nodes.map(template_of).find(Boolean);
	return passed ? { reason: 'passed_definition', cause: passed.definition } : null;
}

/** Content runs under the template's context too. */
function find_own_context_use(
	tag: AST.Component,
	{ profile, slots, unread }: Expansion,
	scope: Scope
): Node | null {
	const { template, outlets } = profile;
	const { unit, node } = template;
	const spreads = plain_spreads(tag, profile);

	const filled = (outlet: Node): Node[] | undefined => {
		if (unread.has(outlet) || spreads.has(outlet)) return [];

		const name = outlets.get(outlet);
		if (name === undefined || !slots.has(name)) return;
		return outlet.type === 'SlotElement' && !slots.get(name) ? outlet.fragment.nodes : [];
	};

	const content = [...slots.values()].flatMap((each) => each?.nodes ?? []);

	return (
		find_context_use(node.body.nodes, body_scope(template), unit, filled) ??
		find_context_use(content, scope, unit)
	);
}
