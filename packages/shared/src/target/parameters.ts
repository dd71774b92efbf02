/** Ends an action when it is called, as the clean-up of an attachment does. */
export interface Handle {
	(): void;
	update(parameters?: unknown): void;
	destroy(): void;
}

/** Makes a function that is both `action(node, parameters)` and `action(parameters)`, an attachment. */
export function action_or_attachment(start: (node: Element, parameters: unknown) => Handle) {
	return (first?: unknown, second?: unknown) =>
		is_node(first) ? start(first, second) : (node: Element) => start(node, first);
}

/** An element, a document or a window. `instanceof` would fail for one of another window. */
function is_node(value: unknown): value is Element {
	const node = value as Partial<Node & Window> | undefined;
	return typeof node?.addEventListener === 'function' && (!!node.nodeType || node.window === value);
}

/** The object whose keys are an action's props. `report` is told of a value that cannot be one. */
export function resolve_parameters(
	given: unknown,
	report?: (value: unknown) => void
): Record<string, unknown> {
	const value = typeof given === 'function' ? given() : given;
	const is_object = typeof value === 'object' || typeof value === 'function';

	// `use:tip={shown && { text }}` is a way to pass nothing.
	if (value && (!is_object || Array.isArray(value))) report?.(value);
	return (is_object && value) || {};
}
