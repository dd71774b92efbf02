import { join } from 'node:path';
import { portable_path } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';
import type { Draft } from './draft.ts';
import { ORIGINALS } from './names.ts';

/** `null` stands for a value that is not there. */
type Value = string | null;
type Replacement = [original: Value, written: Value];

function is_replacement(entry: unknown): entry is Replacement {
	const is_value = (value: unknown): boolean => value === null || typeof value === 'string';
	return Array.isArray(entry) && entry.length === 2 && entry.every(is_value);
}

/**
 * The values that `init` has replaced, which `leave` puts back. They are kept beside the tarballs
 * as `{ "package.json devDependencies svelte": ["^5.56.1", "file:…"] }`.
 */
export class Originals {
	#draft: Draft;
	#root: string;
	#path: string;
	#entries: Map<string, Replacement>;

	constructor(draft: Draft, root: string) {
		this.#draft = draft;
		this.#root = root;
		this.#path = join(root, ORIGINALS);

		this.#entries = new Map(Object.entries(draft.get(this.#path, []) ?? {}));
		if (![...this.#entries.values()].every(is_replacement))
			throw new Refusal({ path: this.#path }, 'the file is damaged. Restore it, or delete it');
	}

	#id(path: string, keys: string[]): string {
		return [portable_path(this.#root, path), ...keys].join(' ');
	}

	/** `undefined` if `init` has not changed it, as in an app that was set up by hand. */
	get(path: string, keys: string[]): Value | undefined {
		return this.#entries.get(this.#id(path, keys))?.[0];
	}

	/** Sets a value, and remembers the one that it replaces unless `init` wrote that one too. */
	replace(path: string, keys: string[], value: string): void {
		const existed = this.#draft.has(path);
		const current = this.#draft.get(path, keys) ?? null;
		if (current === value) return;
		if (current !== null && typeof current !== 'string')
			throw new Refusal({ path }, `"${keys.join('.')}" is not a string`);

		this.#draft.set(path, keys, value);
		if (!existed) this.#entries.set(this.#id(path, []), [null, '']);
		const [original, written] = this.#entries.get(this.#id(path, keys)) ?? [current, current];
		this.#entries.set(this.#id(path, keys), [written === current ? original : current, value]);

		const text = JSON.stringify(Object.fromEntries(this.#entries), null, '\t');
		this.#draft.write(this.#path, `${text}\n`);
	}

	/** Puts a value back. With `null` it is removed, and so is a file that was made only for it. */
	restore(path: string, keys: string[], value: Value): void {
		if (value !== null) return this.#draft.set(path, keys, value);

		this.#draft.unset(path, keys);
		const is_empty = /^[\s{}]*$/.test(this.#draft.read(path).text);
		if (is_empty && this.get(path, []) === null) this.#draft.write(path, null);
	}

	/** Puts a value back if it is still as `init` wrote it, and tells whether it was. */
	undo(path: string, keys: string[]): boolean {
		const entry = this.#entries.get(this.#id(path, keys));
		if (!entry || entry[1] !== this.#draft.get(path, keys)) return false;
		this.restore(path, keys, entry[0]);
		return true;
	}

	discard(): void {
		this.#draft.write(this.#path, null);
	}
}
