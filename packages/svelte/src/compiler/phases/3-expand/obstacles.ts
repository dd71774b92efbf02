// Why a tag stays a call or keeps its context, for `metadata.templates`.
import type { CallReason, TemplateCall, TemplateContext } from 'svelte/compiler';
import type { Node, Tag } from '../../../upstream/types.ts';
import type { Obstacle } from '../../model.ts';
import { opening_tag } from '../../utils/markup.ts';
import { path_of } from '../2-analyze/pure-functions.ts';

/** `name` is that of the node which causes it. */
const MESSAGES: Record<CallReason, (name: string) => string> = {
	disabled: () => 'Expansion is off, as it always is with `dev` or `hmr`.',
	custom_renderer: () => 'The file is compiled for a custom renderer.',
	await: () => 'A prop, the content or the template awaits, or reads something that has to wait.',
	isolated: () => 'The template is isolated.',
	accessors: () => 'The template has accessors, which need an instance.',
	store: (name) => `The template subscribes to \`${name}\`, which needs an instance.`,
	recursive: () => 'The template renders itself.',
	nested_definition: () => 'The template holds another definition.',
	unknown_syntax: () => 'The template uses syntax that expansion does not know.',
	too_large: () => 'A copy of the template here would make the file’s code too large.',
	too_deep: () => 'Expansions are nested too deeply in the template.',
	in_isolated: () => 'The tag is in an isolated template, and the definition is outside it.',
	bind_this: () => 'The tag has `bind:this`, which needs an instance.',
	css_property: (name) => `The tag sets \`${name}\`, which needs a wrapper element.`,
	passed_definition: () => 'The tag has a definition as its child.',
	shadowed: (name) => `Another \`${name}\` is in scope at the tag than at the definition.`,
	special_parent: (name) => `The tag is inside \`<${name}>\`, whose content has rules of its own.`,
	namespace: () => 'The template’s markup is in another namespace than the tag.',
	custom_element: (name) => `The template has the custom element \`<${name}>\` outside any block.`,
	html_repair: (name) =>
		`The browser would move ${name ? `\`<${name}>\`` : 'text'} if it were part of the HTML around the tag.`
};

export function is_obstacle(value: object): value is Obstacle {
	return 'reason' in value;
}

/** The first obstacle that `find` reports for one of `items`. */
export function first_obstacle<T>(
	items: Iterable<T>,
	find: (item: T) => Obstacle | null
): Obstacle | null {
	for (const item of items) {
		const obstacle = find(item);
		if (obstacle) return obstacle;
	}
	return null;
}

/** An element is pointed at by its opening tag. */
function range_of(node: Node): TemplateCall['cause'] {
	const { start, end } = node as TemplateCall['cause'];
	const is_element = 'attributes' in node && 'name' in node && node.type !== 'Component';
	return is_element ? opening_tag(node) : { start, end };
}

export function describe_call(tag: Tag): TemplateCall {
	const { reason, cause } = tag.metadata.obstacle!;
	const message = MESSAGES[reason]('name' in cause ? String(cause.name) : '');
	return { start: tag.start, end: tag.end, reason, message, cause: range_of(cause) };
}

export function describe_context(tag: Tag): TemplateContext {
	const cause = tag.metadata.expansion!.context_use!;
	const callee = cause.type === 'CallExpression' ? path_of(cause.callee) : null;

	const message = callee
		? `It calls \`${callee}\`, which may use the context.`
		: `It ${cause.type === 'CallExpression' ? 'calls a function' : 'holds code'} that may use the context.`;
	return { start: tag.start, end: tag.end, callee, message, cause: range_of(cause) };
}
