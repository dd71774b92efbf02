// Adds an action's attributes to an element that others write to as well, and undoes them. This runs
// in the browser. It is written into files with actions, so it imports nothing.

type Values = Record<string, unknown>;

/** `on` of `svelte/events`, which keeps a listener in order with delegated handlers. */
type On = (
	element: Element,
	type: string,
	handler: (event: Event) => void,
	options: AddEventListenerOptions
) => () => void;

export interface Decoration {
	/** `styles` holds the `style:` directives, or a pair of which the second are `|important`. */
	set(attributes: Values, classes?: Values, styles?: Values | [Values, Values]): void;
	undo(): void;
}

/** One attribute of one element, with the value that each action wants there. */
interface Attribute {
	wanted: Map<object, unknown>;
	/** Takes an action's value, or withdraws it if that is `null`. */
	set(action: object, value: unknown): void;
}

/** Actions of different files have their own copies of this code, and meet under this key. */
const ATTRIBUTES = Symbol.for('svelte-template.attributes');

type Target = HTMLElement & Values & { [ATTRIBUTES]?: Map<string, Attribute> };

export function decorate(element: Element, on: On): Decoration {
	const target = element as Target;
	const action = {};
	const listeners = new Map<string, () => void>();
	let current: Values = {};

	function listen_to(name: string): () => void {
		const capture = name.endsWith('capture') && !name.endsWith('pointercapture');
		const type = name.slice(2, capture ? -'capture'.length : undefined);
		const passive = type === 'touchstart' || type === 'touchmove' || undefined;
		const handle = (event: Event) => (current[name] as EventListener).call(element, event);
		return listen(element, on, type, handle, { capture, passive });
	}

	function write(name: string, value: unknown): void {
		if (!name.startsWith('on')) {
			// A window or a document takes only listeners.
			if (element.nodeType === 1) set_attribute(target, action, name, value);
		} else if (typeof value !== 'function') {
			listeners.get(name)?.();
			listeners.delete(name);
		} else if (!listeners.has(name)) {
			listeners.set(name, listen_to(name));
		}
	}

	function replace(next: Values): void {
		const previous = current;
		current = next;
		for (const name in previous) if (!(name in next)) write(name, null);
		for (const name in next) if (next[name] !== previous[name]) write(name, next[name]);
	}

	return {
		set(attributes, classes, styles) {
			const next: Values = { ...attributes };
			const class_value = class_text(attributes.class, classes);
			const style_value = style_text(attributes.style, styles);

			// Each needs an observer, which starts with its first value and stays until the end.
			next.class = class_value || current.class !== undefined ? class_value : undefined;
			next.style = style_value || current.style !== undefined ? style_value : undefined;
			replace(next);
		},
		undo: () => replace({})
	};
}

/** Adds a listener that cannot take an event from the element's own handler. */
export function listen(
	element: Element,
	on: On,
	type: string,
	handler: EventListener | null | undefined,
	options: AddEventListenerOptions
): () => void {
	function handle(event: Event): void {
		const was_stopped = event.cancelBubble;
		handler?.call(element, event);
		if (was_stopped || !event.cancelBubble || options.capture) return;

		// Svelte would run a delegated `onclick` once the event reaches the root, which it now never does.
		const delegated = kept_by_svelte(element, 'events') as
			Record<string, EventListener> | undefined;
		delegated?.[type]?.call(element, event);
	}

	return on(element, type, handle, options);
}

/** What Svelte's runtime keeps on an element, under a symbol that it does not export. */
function kept_by_svelte(element: Element, description: 'class' | 'events'): unknown {
	const key = Object.getOwnPropertySymbols(element).find((key) => key.description === description);
	return key && Reflect.get(element, key);
}

function set_attribute(target: Target, action: object, name: string, value: unknown): void {
	const attributes = (target[ATTRIBUTES] ??= new Map<string, Attribute>());
	const attribute =
		attributes.get(name) ??
		(name === 'class' || name === 'style'
			? merged_attribute(target, name)
			: replaced_attribute(target, name));

	attribute.set(action, value);
	if (attribute.wanted.size > 0) attributes.set(name, attribute);
	else attributes.delete(name);
}

/** The last write wins. When that is withdrawn, the one before it is back. */
function replaced_attribute(target: Target, name: string): Attribute {
	const wanted = new Map<object, unknown>();
	const is_custom = target.localName.includes('-') && name in target;
	const read = () => ({ text: target.getAttribute(name), property: target[name] });

	// Markup leaves out an attribute that is `false`, unless that word is one of its values.
	const takes_false = is_custom || /-|^(contenteditable|draggable|spellcheck|value)$/i.test(name);

	let own = read();
	let written = own;
	let wrote_property = false;

	function write(value: unknown): void {
		const is_property = is_custom || name === 'value' || typeof value !== 'string';
		if (is_property && name in target && Reflect.set(target, name, value)) wrote_property = true;
		else if (typeof value !== 'function') target.setAttribute(name, String(value));
	}

	function restore(): void {
		if (own.text === null) target.removeAttribute(name);
		else target.setAttribute(name, own.text);
		if (wrote_property && target[name] !== own.property) target[name] = own.property;
	}

	return {
		wanted,
		set(action, value) {
			const now = read();
			if (now.text !== written.text || (wrote_property && now.property !== written.property)) {
				own = now;
				wanted.clear();
			}

			const was_last = [...wanted.keys()].pop() === action;
			wanted.delete(action);

			if (value != null && (value !== false || takes_false)) {
				wanted.set(action, value);
				write(value);
			} else if (was_last && wanted.size > 0) {
				write([...wanted.values()].pop());
			} else if (was_last) {
				restore();
			}
			written = read();
		}
	};
}

/** `class` or `style`, which holds the element's own part and that of each action. */
function merged_attribute(target: Target, name: 'class' | 'style'): Attribute {
	const wanted = new Map<object, unknown>();
	const merge = name === 'class' ? class_merger(target) : style_merger(target);
	const was_absent = !target.hasAttribute(name);

	function update(): void {
		merge([...wanted.values()] as string[]);
		if (was_absent && target.getAttribute(name) === '') target.removeAttribute(name);
		observer.takeRecords();
	}

	// Its callback is a microtask, so what a rewrite drops is back before the next paint.
	const observer = new MutationObserver(update);
	observer.observe(target, { attributeFilter: [name] });

	return {
		wanted,
		set(action, value) {
			if (value == null) wanted.delete(action);
			else wanted.set(action, value);

			update();
			if (wanted.size === 0) observer.disconnect();
		}
	};
}

function class_merger(target: Target): (texts: string[]) => void {
	const { classList } = target;
	const added = new Set<string>();

	return (texts) => {
		const names = class_names(texts);

		for (const name of added) {
			if (names.includes(name)) continue;
			added.delete(name);

			// The element's own `class` may have gained the name since we added it.
			if (!class_names(kept_by_svelte(target, 'class')).includes(name)) classList.remove(name);
		}

		for (const name of names) {
			if (classList.contains(name)) continue;
			added.add(name);
			classList.add(name);
		}
	};
}

/** Adds the names in text, an array or an object, as `class` takes them, to `names`. */
function class_names(value: unknown, names: string[] = []): string[] {
	if (!value || value === true) return names;

	if (Array.isArray(value)) {
		for (const item of value) class_names(item, names);
	} else if (typeof value === 'object') {
		for (const key in value) if ((value as Values)[key]) class_names(key, names);
	} else {
		for (const name of String(value).split(/[ \t\n\f\r]/)) if (name) names.push(name);
	}
	return names;
}

function class_text(value: unknown, directives?: Values): string {
	const names = class_names(value).filter(
		(name) => !directives || !Object.hasOwn(directives, name)
	);
	return class_names(directives, names).join(' ');
}

function style_merger(target: Target): (texts: string[]) => void {
	const { style } = target;
	const original = { attribute: target.getAttribute('style'), text: style.cssText };

	let own = original.text;
	let written = own;
	let added = '';

	return (texts) => {
		if (style.cssText !== written) own = own_style(own, added, parse_style(written), style);

		added = texts.join(' ').trim();
		style.cssText = `${own} ${added}`;
		written = style.cssText;

		// The browser has reformatted what the element's HTML said.
		if (!added && own === original.text && original.attribute && original.attribute !== own) {
			target.setAttribute('style', original.attribute);
		}
	};
}

/** The element's own style, after somebody else has changed the whole from `before` to `now`. */
function own_style(
	own: string,
	added: string,
	before: CSSStyleDeclaration,
	now: CSSStyleDeclaration
): string {
	const names = Array.from(now);
	const is_kept = (name: string): boolean =>
		names.includes(name) && now.getPropertyValue(name) === before.getPropertyValue(name);

	if (!Array.from(parse_style(added)).some(is_kept)) return now.cssText;

	const result = parse_style(own);
	for (const name of new Set([...Array.from(before), ...names])) {
		if (is_kept(name)) continue;
		result.setProperty(name, now.getPropertyValue(name), now.getPropertyPriority(name));
	}
	return result.cssText;
}

function parse_style(text: string): CSSStyleDeclaration {
	const { style } = document.createElement('div');
	style.cssText = text;
	return style;
}

/** The browser parses the values, so that none can spill into another declaration. */
function style_text(value: unknown, directives?: Values | [Values, Values]): string {
	if (!value && !directives) return '';
	const style = parse_style(String(value ?? ''));

	[directives ?? {}].flat().forEach((group, is_important) => {
		for (const [name, value] of Object.entries(group)) {
			style.setProperty(name, String(value ?? ''), is_important ? 'important' : '');
		}
	});
	return style.cssText;
}
