import { MergedAttribute } from './merged-attribute.ts';
import type { AttributeText } from './shared-attribute.ts';

export class ClassAttribute extends MergedAttribute {
	/** The names that the element has only because an action wants them. */
	private added: string[] = [];

	protected after_rewrite(): void {
		this.added = [];
	}

	protected after_edits(history: AttributeText[]): void {
		for (const text of history) {
			const names = class_names(text);
			this.added = this.added.filter((name) => names.includes(name));
		}
	}

	protected merge(): void {
		const { classList } = this.element;
		const names: string[] = [];
		for (const text of this.wanted.values()) class_names(text, names);

		const added = [];
		for (const name of this.added) {
			if (names.includes(name)) added.push(name);
			else classList.remove(name);
		}

		for (const name of names) {
			if (classList.contains(name)) continue;
			classList.add(name);
			added.push(name);
		}

		// An array that has grown keeps spare room, and a copy does not.
		this.added = added.slice();
	}
}

/** Adds the names in text, an array or an object, as `class` takes them, to `names`. */
function class_names(value: unknown, names: string[] = []): string[] {
	if (!value || value === true) return names;

	if (Array.isArray(value)) {
		for (const item of value) class_names(item, names);
	} else if (typeof value === 'object') {
		for (const key in value) if (Reflect.get(value, key)) class_names(key, names);
	} else {
		for (const name of String(value).split(/[ \t\n\f\r]/)) if (name) names.push(name);
	}
	return names;
}

/** Joins `class={…}` with the `class:` directives, which have the last word. */
export function class_text(value: unknown, directives?: Record<string, unknown>): string {
	if (!directives) return class_names(value).join(' ');

	const names = class_names(value).filter((name) => !Object.hasOwn(directives, name));
	return class_names(directives, names).join(' ');
}
