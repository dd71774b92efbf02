import { dirname, join, posix } from 'node:path';
import { resolve_left_aliases } from './aliases.ts';
import { eject_library } from './eject.ts';
import { check_exports } from './exports.ts';
import { name_in, read_files, type Files } from './files.ts';
import type { Library } from './library.ts';
import { run_packager } from './packager.ts';
import { check_peer_range } from './peer-range.ts';
import { preprocess_components } from './preprocess.ts';

export interface Build {
	/** What belongs in the output. */
	files: Files;
	/** What svelte-package has printed. */
	messages: string[];
	warnings: string[];
	/** The files that preprocessors have read. */
	dependencies: string[];
}

const DECLARATION = /\.d\.[cm]?ts(\.map)?$/;

/** A map leads to the user's file, so it is wrong for a file that ejecting has changed or made. */
function mend_maps(library: Library, built: Files, sources: Files, ejected: Files): void {
	for (const [name, bytes] of built) {
		if (!name.endsWith('.d.ts.map')) continue;
		const map = JSON.parse(bytes.toString()) as { sources: string[] };

		// Outside the working directory, svelte2tsx leaves the `.ts` that it adds to `Row.svelte`.
		const named = posix.join(posix.dirname(name), posix.basename(map.sources[0]));
		const source = ejected.has(named) ? named : named.slice(0, -'.ts'.length);

		if (ejected.has(source) && sources.get(source)?.equals(ejected.get(source)!)) {
			map.sources = [name_in(dirname(join(library.output, name)), join(library.input, source))];
			built.set(name, Buffer.from(JSON.stringify(map)));
		} else {
			const declaration = name.slice(0, -'.map'.length);
			const comment = `//# sourceMappingURL=${encodeURI(posix.basename(name))}`;
			built.set(declaration, Buffer.from(String(built.get(declaration)).replace(comment, '')));
			built.delete(name);
		}
	}
}

/** Makes the package in memory. Throws a `Refusal`, or several, if that cannot be done. */
export async function build(library: Library): Promise<Build> {
	const sources = read_files(library.input);
	const { code, typed, dependencies } = await preprocess_components(library, sources);

	const ejected = await eject_library(library, sources, code, false);
	const actions = [...sources.keys()].filter((name) => !ejected.files.has(name));
	const warnings = [...ejected.notes, ...check_exports(library, actions)];
	const { files, messages } = await run_packager(library, ejected.files, false);

	if (library.types) {
		const { files: input } = await eject_library(library, sources, typed, true);
		const declared = await run_packager(library, input, true);
		mend_maps(library, declared.files, sources, input);

		for (const [name, bytes] of declared.files) if (DECLARATION.test(name)) files.set(name, bytes);
		messages.push(...declared.messages.filter((message) => !messages.includes(message)));
	}

	for (const [name, bytes] of files) files.set(name, resolve_left_aliases(library, name, bytes));
	warnings.push(...check_peer_range(library, files));
	return { files, messages, warnings, dependencies };
}
