import { class_text, ClassAttribute } from './class-attribute.ts';
import { style_text, type StyleDirectives } from './declarations.ts';
import { add_listener, type On } from './listeners.ts';
import { is_absent, normalize_name, ReplacedAttribute } from './replaced-attribute.ts';
import { ATTRIBUTES, type SharedAttribute, type SharedElement } from './shared-attribute.ts';
import { StyleAttribute } from './style-attribute.ts';

type Values = Record<string, unknown>;

/** All that one action's `<target>` adds to one element. */
export class Decoration {
	private element: SharedElement;
	private on: On;
	private values: Values = {};
	/** The function that removes each listener, by the name of its attribute. */
	private listeners: Record<string, (() => void) | undefined> = {};

	constructor(element: Element, on: On) {
		this.element = element as SharedElement;
		this.on = on;
	}

	/** Takes over `attributes`, which must be a new object each time. */
	set(attributes: Values, classes?: Values, styles?: StyleDirectives): void {
		const { values } = this;

		// Once begun, each stays until the end: `class` to spare the observer, and `style` to keep its
		// place among those of other actions.
		const class_value = class_text(attributes.class, classes);
		attributes.class = class_value || (values.class === undefined ? undefined : '');
		if (styles || 'style' in attributes || 'style' in values) {
			attributes.style = style_text(attributes.style, styles);
		}
		this.replace(attributes);
	}

	undo(): void {
		this.replace({});
	}

	private replace(next: Values): void {
		const previous = this.values;
		this.values = next;
		for (const name in previous) if (!(name in next)) this.write(name, null);
		for (const name in next) if (next[name] !== previous[name]) this.write(name, next[name]);
	}

	private write(name: string, value: unknown): void {
		if (name.startsWith('on')) return this.set_listener(name, typeof value === 'function');

		// A window or a document takes only listeners. Svelte drops `ONCLICK` and `$$slots` from a spread.
		if (this.element.nodeType === 1 && !/^(on|\$\$)/i.test(name)) this.set_attribute(name, value);
	}

	private set_listener(name: string, is_wanted: boolean): void {
		const { element, listeners } = this;

		if (!is_wanted) {
			listeners[name]?.();
			listeners[name] = undefined;
		} else if (!listeners[name]) {
			const { type, options } = parse_event(name);
			const handle = (event: Event) => (this.values[name] as EventListener).call(element, event);
			listeners[name] = add_listener(element, this.on, type, handle, options);
		}
	}

	private set_attribute(name: string, value: unknown): void {
		const { element } = this;

		if (name !== 'class' && name !== 'style') {
			name = normalize_name(element, name);
			if (is_absent(element, name, value)) value = null;
		}

		let attribute = element[ATTRIBUTES]?.get(name);
		if (!attribute) {
			if (value == null) return;
			attribute = create_attribute(element, name);
			(element[ATTRIBUTES] ??= new Map()).set(name, attribute);
		}

		attribute.set(this, value);
		if (attribute.wanted.size === 0) element[ATTRIBUTES]!.delete(name);
	}
}

const events = new Map<string, { type: string; options: AddEventListenerOptions }>();

/** What an attribute such as `onclickcapture` listens to. */
function parse_event(name: string) {
	if (!events.has(name)) {
		const capture = name.endsWith('capture') && !name.endsWith('pointercapture');
		const type = name.slice(2, capture ? -'capture'.length : undefined);
		const passive = type === 'touchstart' || type === 'touchmove' || undefined;
		events.set(name, { type, options: { capture, passive } });
	}
	return events.get(name)!;
}

function create_attribute(element: SharedElement, name: string): SharedAttribute {
	if (name === 'class') return new ClassAttribute(element, name);
	return name === 'style' ? new StyleAttribute(element) : new ReplacedAttribute(element, name);
}
