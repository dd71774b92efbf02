import { kept_by_svelte } from './kept-by-svelte.ts';
import { SharedAttribute, type AttributeText, type SharedElement } from './shared-attribute.ts';

/** `class` or `style`, which holds the element's own part and that of each action. */
export abstract class MergedAttribute extends SharedAttribute {
	/** Whether the element would have the attribute without the actions. */
	private is_own: boolean;
	protected svelte_value: unknown;

	constructor(element: SharedElement, name: 'class' | 'style') {
		super(element, name);
		this.is_own = element.hasAttribute(name);
		this.svelte_value = kept_by_svelte(element, name);
	}

	/** Svelte has replaced the whole text, so all that it holds now is the element's own. */
	protected abstract after_rewrite(): void;

	/** Whatever changed between two texts of `history` is the element's own. */
	protected abstract after_edits(history: AttributeText[]): void;

	/** Adds what the actions want and the element lacks, and removes what they no longer want. */
	protected abstract merge(): void;

	protected write(action: object, value: unknown): void {
		if (value == null) this.wanted.delete(action);
		else this.wanted.set(action, value);
		this.update();
	}

	// A record does not say whether the text was replaced or edited, but Svelte's value does.
	after_outside_writes(history: AttributeText[]): void {
		const previous = this.svelte_value;
		this.svelte_value = kept_by_svelte(this.element, this.name as 'class' | 'style');

		if (this.svelte_value === previous) this.after_edits(history);
		else this.after_rewrite();

		this.is_own = history.at(-1) !== null;
		this.update();
	}

	private update(): void {
		const { element, name } = this;
		this.merge();
		if (!this.is_own && element.getAttribute(name) === '') element.removeAttribute(name);
	}
}
