import { join } from 'node:path';
import { portable_path } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';
import type { Draft } from './draft.ts';
import { ORIGINALS } from './names.ts';
import { find_node } from './text/data.ts';
import { splice } from './text/script.ts';
import { catalog_settings } from './workspace.ts';

/** `null` stands for a value that is not there. */
type Value = string | null;
type Replacement = [original: Value, written: Value];

/** Follows the keys of a YAML value, for its text, which may be an alias or have quotes. */
const AS_WRITTEN = '(as written)';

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

	/** Notes that `current` becomes `value`. If `init` wrote `current`, the older original stays. */
	#record(path: string, keys: string[], current: Value, value: Value): void {
		const entry = this.#entries.get(this.#id(path, keys));
		const is_ours = entry !== undefined && entry[1] === current;
		this.#entries.set(this.#id(path, keys), [is_ours ? entry[0] : current, value]);

		if (!is_ours && current !== null && path.endsWith('.yaml')) {
			const source = this.#draft.read(path);
			const { start, end } = find_node(source, keys)!;
			this.#entries.set(this.#id(path, [...keys, AS_WRITTEN]), [
				source.text.slice(start, end),
				null
			]);
		}

		// With `cleanupUnusedCatalogs`, pnpm deletes the range once no spec names it.
		for (const setting of catalog_settings(this.#root, keys.at(-1)!, current ?? ''))
			this.remember(...setting);

		const text = JSON.stringify(Object.fromEntries(this.#entries), null, '\t');
		this.#draft.write(this.#path, `${text}\n`);
	}

	/** Notes a value that `init` leaves, but that may be removed once ours has made it unneeded. */
	remember(path: string, keys: string[]): void {
		const current = this.#draft.get(path, keys);
		if (typeof current === 'string') this.#record(path, keys, current, current);
	}

	/** Sets a value, or with `null` removes it, and remembers the one that it replaces. */
	replace(path: string, keys: string[], value: Value): void {
		const existed = this.#draft.has(path);
		const current = this.#draft.get(path, keys) ?? null;
		if (current === value) return;
		if (current !== null && typeof current !== 'string')
			throw new Refusal({ path }, `"${keys.join('.')}" is not a string`);

		if (!existed) this.#entries.set(this.#id(path, []), [null, '']);
		this.#record(path, keys, current, value);
		if (value === null) this.#draft.unset(path, keys);
		else this.#draft.set(path, keys, value);
	}

	/** Puts back the catalog's range for a spec, if it is gone. Tells whether the spec can be used. */
	restore_catalog(name: string, spec: string): boolean {
		const settings = catalog_settings(this.#root, name, spec);
		if (settings.length === 0 || settings.some((each) => this.#draft.get(...each))) return true;

		const known = settings.find((each) => this.get(...each));
		if (known) this.restore(...known, this.get(...known)!);
		return known !== undefined;
	}

	/** Puts a value back. With `null` it is removed, and so is a file that was made only for it. */
	restore(path: string, keys: string[], value: Value): void {
		if (value === null) {
			this.#draft.unset(path, keys);
			const is_empty = /^[\s{}]*$/.test(this.#draft.read(path).text);
			if (is_empty && this.get(path, []) === null) this.#draft.write(path, null);
			return;
		}

		this.#draft.set(path, keys, value);
		const written = this.get(path, [...keys, AS_WRITTEN]);
		if (!written || value !== this.get(path, keys)) return;

		// The anchor of an alias may be gone.
		const source = this.#draft.read(path);
		const text = splice(source.text, find_node(source, keys)!, written);
		if (typeof find_node({ path, text }, keys)?.value === 'string') this.#draft.write(path, text);
	}

	/** Puts a value back if it is still as `init` left it, and tells whether it did. */
	undo(path: string, keys: string[]): boolean {
		const entry = this.#entries.get(this.#id(path, keys));
		if (!entry || entry[1] !== (this.#draft.get(path, keys) ?? null)) return false;
		if (!this.restore_catalog(keys.at(-1)!, entry[0] ?? '')) return false;
		this.restore(path, keys, entry[0]);
		return true;
	}

	discard(): void {
		this.#draft.write(this.#path, null);
	}
}
