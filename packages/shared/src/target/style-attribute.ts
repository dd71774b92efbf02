import {
	add_to_cascade,
	only_longhand,
	parse_declarations,
	same_declaration,
	type Cascade,
	type Declaration
} from './declarations.ts';
import { MergedAttribute } from './merged-attribute.ts';
import type { AttributeText, SharedElement } from './shared-attribute.ts';

/** Writes single properties. One of the element's own is written only to take an action's place. */
export class StyleAttribute extends MergedAttribute {
	/** What the element would have without the actions. */
	private own: Cascade = new Map();
	/** What the element has. */
	private shown: Cascade = new Map();
	/** The declarations of the texts that the actions want. */
	private parsed = new Map<string, Declaration[]>();

	constructor(element: SharedElement) {
		super(element, 'style');
		this.after_rewrite();
	}

	protected after_rewrite(): void {
		const text = this.element.getAttribute('style');
		this.own = this.read_longhands(text);

		// The browser's text is rounded, so the author's is preferred where the two agree.
		const written = text === this.element.style.cssText ? this.svelte_value : text;
		for (const [longhand, exact] of this.read(String(written ?? ''))) {
			if (same_declaration(only_longhand(exact, longhand), this.own.get(longhand))) {
				this.own.set(longhand, exact);
			}
		}

		for (const [longhand, each] of this.own) this.own.set(longhand, this.with_value(each));
		this.shown = new Map(this.own);
	}

	protected after_edits(history: AttributeText[]): void {
		const states = history.map((text) => this.read_longhands(text));

		for (let i = 1; i < states.length; i += 1) {
			const [before, after] = [states[i - 1], states[i]];

			for (const longhand of before.keys()) {
				if (!after.has(longhand)) this.set_own(longhand, undefined);
			}
			for (const [longhand, declaration] of after) {
				const earlier = before.get(longhand);
				if (same_declaration(declaration, earlier)) continue;

				// A shorthand with `var()` is no longer printed once one of its longhands is written.
				if (!declaration.value && earlier && earlier.name !== longhand) continue;
				this.set_own(longhand, this.with_value(declaration));
			}
		}
	}

	protected merge(): void {
		const { element, shown } = this;
		const wanted = new Map(this.own);
		const previous = this.parsed;
		this.parsed = new Map();

		for (const text of this.wanted.values() as Iterable<string>) {
			const declarations = previous.get(text) ?? parse_declarations(text, element);
			this.parsed.set(text, declarations);
			add_to_cascade(wanted, declarations);
		}

		// A shorthand with `var()` also writes the longhands that it loses. The second pass mends those.
		for (const [longhand, declaration] of [...wanted, ...wanted]) {
			if (same_declaration(declaration, shown.get(longhand))) continue;

			const wins_all = [...declaration.longhands.keys()].every(
				(each) => wanted.get(each) === declaration
			);
			const { name, value, priority, longhands } = wins_all
				? declaration
				: only_longhand(declaration, longhand);
			element.style.setProperty(name, value, priority);
			for (const each of longhands.keys()) shown.set(each, declaration);
		}

		for (const longhand of shown.keys()) {
			if (wanted.has(longhand)) continue;
			element.style.removeProperty(longhand);
			shown.delete(longhand);
		}

		// Chromium prints the text only when it is read, and else gives a later record an older one.
		element.getAttribute('style');
	}

	private set_own(longhand: string, declaration: Declaration | undefined): void {
		for (const cascade of [this.own, this.shown]) {
			cascade.delete(longhand);
			if (declaration) cascade.set(longhand, declaration);
		}
	}

	/** Where the browser has dropped the text of a shorthand, only the computed value is left. */
	private with_value(declaration: Declaration): Declaration {
		if (declaration.value) return declaration;

		const { element } = this;
		const computed = element.ownerDocument.defaultView?.getComputedStyle(element);
		return { ...declaration, value: computed?.getPropertyValue(declaration.name) ?? '' };
	}

	private read(text: string): Cascade {
		return add_to_cascade(new Map(), parse_declarations(text, this.element));
	}

	/** The browser prints longhands as one shorthand even if they have different authors. */
	private read_longhands(text: AttributeText): Cascade {
		const cascade = this.read(text ?? '');
		for (const [longhand, each] of cascade) cascade.set(longhand, only_longhand(each, longhand));
		return cascade;
	}
}
