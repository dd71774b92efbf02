interface KeptBySvelte {
	/** The values that Svelte last gave to some attributes and properties. */
	attributes: Record<string, unknown>;
	/** The last value of `class={…}`, without the directives. */
	class: unknown;
	/** The last value of `style={…}`, without the directives. */
	style: unknown;
	/** The delegated handlers, by type of event. */
	events: Record<string, EventListener | null | undefined>;
}

/** What Svelte's runtime keeps on an element, under symbols that it does not export. */
export function kept_by_svelte<Name extends keyof KeptBySvelte>(
	element: Element,
	name: Name
): KeptBySvelte[Name] | undefined {
	const key = Object.getOwnPropertySymbols(element).find((key) => key.description === name);
	return key && Reflect.get(element, key);
}
