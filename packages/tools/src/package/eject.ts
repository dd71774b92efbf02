// Ejects a library in memory.
import { constants } from 'node:fs';
import { join } from 'node:path';
import { analyze_file, analyze_text } from '../rewrite/analysis.ts';
import { describe_caveats, type Change, type TextChange } from '../rewrite/change.ts';
import { eject, TAG } from '../rewrite/eject.ts';
import { eject_actions_in_copy } from '../rewrite/io/actions.ts';
import { create_resolvers } from '../rewrite/io/aliases.ts';
import { fold_case, is_taken } from '../rewrite/io/disk.ts';
import { imports_by_pattern } from '../rewrite/io/importers.ts';
import { create_inference } from '../rewrite/io/inference.ts';
import { runes_for } from '../rewrite/io/settings.ts';
import { mode_of, with_mode } from '../rewrite/mode.ts';
import { attempt_each, Refusal } from '../rewrite/refusal.ts';
import { is_typescript_file } from '../rewrite/script.ts';
import { open_text } from '../rewrite/source.ts';
import { name_in, type Files } from './files.ts';
import type { Library } from './library.ts';
import type { Components } from './preprocess.ts';

/** An app compiles a package without the library's `runes` option, so each file must show its mode. */
function show_mode(change: TextChange, runes: boolean | undefined): TextChange {
	if (runes === undefined) return change;

	const { text, restore } = open_text(change.path, change.after);
	const analysis = analyze_text(change.path, text);
	if (mode_of(analysis, analysis.instance, undefined).certain) return change;
	return { ...change, after: restore(with_mode(text, runes)) };
}

async function eject_templates(
	path: string,
	text: string,
	exists: (path: string) => boolean,
	types: boolean
): Promise<TextChange[]> {
	const runes = await runes_for(path, text, {});
	const infers = types && is_typescript_file(analyze_file(open_text(path, text)).source);
	const infer = infers ? create_inference(path) : undefined;
	return eject(path, text, { runes, infer, exists }).map((change) => show_mode(change, runes));
}

/** `import.meta.glob('./icons/*.svelte')` would take a template's file for an icon. */
async function describe_globs(input: string, files: Files, created: string[]): Promise<string[]> {
	const resolver_for = create_resolvers({});
	const notes: string[] = [];

	for (const [name, bytes] of files) {
		if (created.length === 0 || !bytes.includes('import.meta.glob')) continue;

		const importer = { path: join(input, name), text: bytes.toString() };
		const resolve = await resolver_for(importer.path);
		const matched = created.filter((each) =>
			imports_by_pattern(importer, join(input, each), resolve)
		);
		if (matched.length === 0) continue;

		notes.push(
			`In the package, the \`import.meta.glob\` of ${name} may match ${matched.join(', ')} too`
		);
	}
	return notes;
}

/** With the places that refusals have in the user's files. */
function locate_all(error: unknown, components: Components): unknown {
	if (error instanceof AggregateError) {
		return new AggregateError(error.errors.map((each) => locate_all(each, components)));
	}
	return (error instanceof Refusal && components.get(error.location.path)?.locate(error)) || error;
}

/**
 * Returns the files of the input as stock Svelte can compile them. `components` take the place of
 * their sources. With `types`, a captured variable gets its type, which takes TypeScript some time.
 */
export async function eject_library(
	{ input, extensions }: Library,
	sources: Files,
	components: Components,
	types: boolean
): Promise<{ files: Files; notes: string[] }> {
	const changes = new Map<string, Change>();
	for (const [name, bytes] of sources) {
		const path = join(input, name);
		const after = components.get(path)?.text ?? bytes;
		// A `mode` marks a file as the user's, and not as made of a template.
		changes.set(path, { path, before: null, after, mode: constants.S_IFREG });
	}

	// svelte-package renames `Post.svx` to `Post.svelte`.
	const planned = new Set(
		[...changes.keys()].flatMap((path) =>
			extensions
				.filter((extension) => path.endsWith(extension))
				.map((extension) => fold_case(`${path.slice(0, -extension.length)}.svelte`))
		)
	);
	const exists = (path: string): boolean => planned.has(fold_case(path)) || is_taken(path);

	try {
		const hosts = [...components].filter(([, { text }]) => text.includes(TAG));
		const moved = await attempt_each(hosts, async ([host, { text }]) => {
			const ejected = await eject_templates(host, text, exists, types);
			for (const { path, after } of ejected) {
				planned.add(fold_case(path));
				changes.set(path, { ...changes.get(path), path, before: null, after });
			}
			return ejected;
		});

		const origins = new Map([...changes.keys()].map((path) => [path, path]));
		const result = await eject_actions_in_copy([...changes.values()], origins, {});
		const files: Files = new Map();
		for (const { path, after } of result.changes) {
			if (after !== null) files.set(name_in(input, path), Buffer.from(after));
		}
		const created = [...files.keys()].filter((name) => !sources.has(name));
		const caveats = describe_caveats(moved.flat(), (path) => name_in(input, path));
		const globs = await describe_globs(input, files, created);
		return { files, notes: [...caveats, ...result.notes, ...globs] };
	} catch (error) {
		throw locate_all(error, components);
	}
}
