import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Change } from '../rewrite/change.ts';
import { read_text } from '../rewrite/io/disk.ts';
import type { Write } from '../rewrite/io/write.ts';
import { Refusal, type Location } from '../rewrite/refusal.ts';
import { next_key, SORTERS } from './key-order.ts';
import { get_value, remove_value, set_value, type Order } from './text/data.ts';
import type { Source } from './text/script.ts';

/** Something that the user has to do by hand. */
export interface Task {
	location: Location;
	message: string;
	/** The exact text to add or to run. */
	lines: string[];
}

/** What a command is about to do. Nothing here touches the disk, except to read it. */
export class Draft {
	readonly warnings: string[] = [];
	readonly tasks: Task[] = [];
	/** Tarballs that are deleted once the install no longer needs them. */
	readonly obsolete: string[] = [];

	#texts = new Map<string, { before: string | null; after: string | null }>();
	#others = new Map<string, Write>();

	#load(path: string): { before: string | null; after: string | null } {
		if (!this.#texts.has(path)) {
			const before = existsSync(path) ? read_text(path) : null;
			const { after = before } = this.#others.get(path) ?? {};
			this.#texts.set(path, { before, after: after as string | null });
			this.#others.delete(path);
		}
		return this.#texts.get(path)!;
	}

	has(path: string): boolean {
		return this.#load(path).after !== null;
	}

	/** A file that does not exist reads as empty. */
	read(path: string): Source {
		return { path, text: this.#load(path).after ?? '' };
	}

	/** `null` deletes the file. */
	write(path: string, text: string | null): void {
		this.#load(path).after = text;
	}

	get(path: string, keys: string[]): unknown {
		return get_value(this.read(path), keys);
	}

	set(path: string, keys: string[], value: string): void {
		const has_sorter = (): boolean =>
			SORTERS.some((name) => this.get(path, ['devDependencies', name]));
		const order: Order | undefined =
			basename(path) === 'package.json'
				? (keys, siblings) => next_key(keys, siblings, has_sorter())
				: undefined;
		this.write(path, set_value(this.read(path), keys, value, order));
	}

	unset(path: string, keys: string[]): void {
		if (this.has(path)) this.write(path, remove_value(this.read(path), keys));
	}

	/** Adds changes that were planned from the disk, so before any step has edited those files. */
	add(changes: Write[]): void {
		for (const change of changes) {
			this.#texts.delete(change.path);
			this.#others.set(change.path, change);
		}
	}

	ask(location: Location, message: string, ...lines: string[]): void {
		this.tasks.push({ location, message, lines });
	}

	/** Runs an edit. If the file refuses it, the user is asked to make it. */
	attempt(edit: () => void, message: string, ...lines: string[]): void {
		try {
			edit();
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			this.ask(error.location, `${error.reason}. ${message}`, ...lines);
		}
	}

	get edits(): Array<Change & { after: string | null }> {
		return [...this.#texts]
			.map(([path, texts]) => ({ path, ...texts }))
			.filter(({ before, after }) => before !== after);
	}

	get changes(): Write[] {
		return [...this.#others.values(), ...this.edits];
	}
}
