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

		// The browser's text is rounded and may lack a shorthand, so the author's text is preferred.
		const written = text === this.element.style.cssText ? this.svelte_value : text;
		for (const [longhand, exact] of this.read(String(written ?? ''))) {
			const printed = this.own.get(longhand);
			if (printed?.value === '' || same_declaration(only_longhand(exact, longhand), printed)) {
				this.own.set(longhand, exact);
			}
		}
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
				// A longhand loses its printed value when another one of its shorthand is written.
				if (declaration.value === '' && before.has(longhand)) continue;
				if (!same_declaration(declaration, before.get(longhand))) {
					this.set_own(longhand, declaration);
				}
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

		// A shorthand also writes the longhands that an earlier `!important` wins. The second pass mends those.
		for (const [longhand, declaration] of [...wanted, ...wanted]) {
			if (same_declaration(declaration, shown.get(longhand))) continue;
			element.style.setProperty(declaration.name, declaration.value, declaration.priority);
			for (const each of declaration.longhands.keys()) shown.set(each, declaration);
		}

		for (const longhand of shown.keys()) {
			if (wanted.has(longhand)) continue;
			element.style.removeProperty(longhand);
			shown.delete(longhand);
		}
	}

	private set_own(longhand: string, declaration: Declaration | undefined): void {
		for (const cascade of [this.own, this.shown]) {
			cascade.delete(longhand);
			if (declaration) cascade.set(longhand, declaration);
		}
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
