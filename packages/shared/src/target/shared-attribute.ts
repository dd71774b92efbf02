// An attribute that actions share with the element's own code. Mutation records tell who wrote it.

/** The text of an attribute, or `null` where the element does not have it. */
export type AttributeText = string | null;

/**
 * Each file with an action has its own copy of this code, which may be of another release. The copies
 * meet under this key, and use nothing of each other's attributes but `wanted` and `set`.
 */
export const ATTRIBUTES = Symbol.for('svelte-template.attributes');

export type SharedElement = HTMLElement &
	Record<string, unknown> & { [ATTRIBUTES]?: Map<string, SharedAttribute> };

/** Serves every element. Its callback is a microtask, so a repair comes before the next paint. */
let observer: MutationObserver | undefined;
let observed_count = 0;

/** For each attribute that other code has written, its text before each of those writes. */
const outside_writes = new Map<SharedAttribute, AttributeText[]>();

export abstract class SharedAttribute {
	/** The value that each action wants. */
	wanted = new Map<object, unknown>();
	element: SharedElement;
	name: string;
	observer: MutationObserver | undefined;

	constructor(element: SharedElement, name: string) {
		this.element = element;
		this.name = name;
	}

	/** Records an action's value in `wanted`, and brings the element up to date. */
	protected abstract write(action: object, value: unknown): void;

	/** Other code has written the attribute. `history` is its text before each write, and now. */
	abstract after_outside_writes(history: AttributeText[]): void;

	/** Takes an action's value, or withdraws it if that is `null`. */
	set(action: object, value: unknown): void {
		observer ??= new MutationObserver(handle_records);
		handle_records(observer.takeRecords());

		if (!this.observer) observe(this, true);
		try {
			this.write(action, value);
		} finally {
			this.drop_own_records();
			if (this.wanted.size === 0) observe(this, false);
			handle_outside_writes();
		}
	}

	/** Follows an action's write, which must not count as other code's. Returns whether it made a record. */
	drop_own_records(): boolean {
		return sort_records(observer!.takeRecords(), this);
	}
}

function observed_attributes(element: SharedElement): SharedAttribute[] {
	return [...element[ATTRIBUTES]!.values()].filter((each) => each.observer === observer);
}

/** An observer cannot drop one element, but an empty filter has the same effect. */
function observe(attribute: SharedAttribute, is_on: boolean): void {
	attribute.observer = is_on ? observer : undefined;
	observed_count += is_on ? 1 : -1;
	if (observed_count === 0) return observer!.disconnect();

	const attributeFilter = observed_attributes(attribute.element).map(({ name }) => name);
	observer!.observe(attribute.element, { attributeFilter, attributeOldValue: true });
}

/** A custom element may answer one write with others, so not every record is the `writer`'s. */
function sort_records(records: MutationRecord[], writer?: SharedAttribute): boolean {
	let has_own = false;

	for (const record of records) {
		const { target: element, attributeName } = record;
		if (element === writer?.element && attributeName === writer.name) {
			has_own = true;
			continue;
		}

		for (const attribute of observed_attributes(element as SharedElement)) {
			if (attribute.name !== attributeName) continue;
			if (!outside_writes.has(attribute)) outside_writes.set(attribute, []);
			outside_writes.get(attribute)!.push(record.oldValue);
		}
	}
	return has_own;
}

function handle_records(records: MutationRecord[]): void {
	sort_records(records);
	handle_outside_writes();
}

function handle_outside_writes(): void {
	if (outside_writes.size === 0) return;

	for (const [attribute, history] of outside_writes) {
		outside_writes.delete(attribute);
		attribute.after_outside_writes([...history, attribute.element.getAttribute(attribute.name)]);
		attribute.drop_own_records();
	}
}
