import { kept_by_svelte } from './kept-by-svelte.ts';
import { SharedAttribute, type AttributeText, type SharedElement } from './shared-attribute.ts';

/** The properties that markup may spell in lower case. */
const MIXED_CASE = `allowFullscreen defaultChecked defaultValue disablePictureInPicture
	disableRemotePlayback formNoValidate isMap noModule noValidate playsInline readOnly srcObject`.split(
	/\s/
);

/** The attributes for which `false` is a value. Markup leaves out any other that is `false`. */
const TAKES_FALSE = /-|^(contenteditable|draggable|spellcheck|value)$/;

function is_custom_property(element: Element, name: string): boolean {
	return element.localName.includes('-') && name in element;
}

/** One name for the spellings of an attribute, such as `readonly` and `readOnly`. */
export function normalize_name(element: Element, name: string): string {
	const is_html = element.namespaceURI === 'http://www.w3.org/1999/xhtml';
	if (!is_html || is_custom_property(element, name)) return name;

	const lower = name.toLowerCase();
	return MIXED_CASE.find((each) => each.toLowerCase() === lower) ?? lower;
}

/** Whether a value leaves the element's own in place, as `disabled={false}` does. */
export function is_absent(element: SharedElement, name: string, value: unknown): boolean {
	if (value == null) return true;
	if (value || value === '' || TAKES_FALSE.test(name)) return false;
	if (is_custom_property(element, name)) return false;
	return value === false || typeof element[name] === 'boolean';
}

function attribute_name(element: Element, property: string): string {
	if (element.namespaceURI !== 'http://www.w3.org/1999/xhtml') return property;
	return property.replace(/^default(?=Value$|Checked$)/, '').toLowerCase();
}

/** Any attribute but `class` and `style`. The last write wins, and withdrawing it brings back the one before. */
export class ReplacedAttribute extends SharedAttribute {
	private property: string;
	private own_text: AttributeText = null;
	private own_value: unknown;
	private wrote_text = false;

	/** Set once an action has written a property that makes no record, such as `checked`. */
	private unrecorded: { value: unknown; svelte_value: unknown } | undefined;

	constructor(element: SharedElement, property: string) {
		super(element, attribute_name(element, property));
		this.property = property;
	}

	after_outside_writes(history: AttributeText[]): void {
		this.own_text = history.at(-1)!;
		if (this.wrote_text) this.forget();
	}

	protected write(action: object, value: unknown): void {
		const { element, property, wanted } = this;
		if (this.has_unrecorded_write()) this.forget();

		if (wanted.size === 0) {
			this.own_text = element.getAttribute(this.name);
			this.own_value = element[property];
		}

		const was_last = [...wanted.keys()].at(-1) === action;
		wanted.delete(action);

		if (value != null) {
			wanted.set(action, value);
			this.show(value);
		} else if (was_last && wanted.size > 0) {
			this.show([...wanted.values()].at(-1));
		} else if (was_last) {
			this.restore();
		}
	}

	/** Other code has changed the property, or Svelte has given it the value that it had already. */
	private has_unrecorded_write(): boolean {
		if (!this.unrecorded) return false;

		const { value, svelte_value } = this.read_property();
		if (!Object.is(value, this.unrecorded.value)) return true;
		return svelte_value !== this.unrecorded.svelte_value && String(svelte_value) === String(value);
	}

	private read_property(): { value: unknown; svelte_value: unknown } {
		const { element, property } = this;
		const svelte_value = kept_by_svelte(element, 'attributes')?.[property];
		return { value: element[property], svelte_value };
	}

	/** Chooses between the property and the attribute as a spread on `<svelte:element>` does. */
	private show(value: unknown): void {
		const { element, property } = this;
		const is_custom = is_custom_property(element, property);
		const is_property =
			(is_custom || typeof value !== 'string' || /^(value|defaultValue)$/.test(property)) &&
			property in element &&
			!(property in Element.prototype);

		if (is_property && Reflect.set(element, property, value)) {
			const is_recorded = this.drop_own_records();
			this.wrote_text ||= is_recorded;
			if (is_custom || !is_recorded) this.unrecorded = this.read_property();
		} else if (typeof value !== 'function') {
			element.setAttribute(this.name, String(value));
			this.wrote_text = true;
		}

		if (property === 'autofocus') queueMicrotask(() => autofocus(element));
	}

	private restore(): void {
		const { element, name, property, own_text, own_value } = this;

		if (this.wrote_text && own_text === null) element.removeAttribute(name);
		else if (this.wrote_text) element.setAttribute(name, own_text!);

		if (this.unrecorded && element[property] !== own_value) {
			Reflect.set(element, property, own_value);
		}
		this.forget();
	}

	/** The element has its own value, so no action's is left to undo. */
	private forget(): void {
		this.wanted.clear();
		this.wrote_text = false;
		this.unrecorded = undefined;
	}
}

/** As in Svelte, `autofocus` does not take the focus from another element. */
function autofocus(element: HTMLElement): void {
	const { activeElement, body } = element.ownerDocument;
	if (element.hasAttribute('autofocus') && activeElement === body) element.focus();
}
