import { basename, resolve } from 'node:path';
import { each_node, span, static_string, ts_part } from '../ast.ts';
import { analyze_file, analyze_text, type Analysis, type Binding } from '../analysis.ts';
import { mode_of } from '../mode.ts';
import type { Change } from '../change.ts';
import { is_blank } from '../layout.ts';
import { is_description } from '../move/declarations.ts';
import { is_component_name } from '../names.ts';
import { Refusal, refuse } from '../refusal.ts';
import { keeps_whitespace, open_text, unguard } from '../source.ts';
import { elements_using, find_tie } from '../styles/ties.ts';
import { check_input, find_new_error } from '../verify.ts';
import { convert_infile, INFILE } from './infile.ts';
import { imported_name, imports_of, Merger, type LocalName } from './merge.ts';
import type { FileSystem, Resolve } from './paths.ts';
import { exported_types } from './types.ts';

export interface InlineOptions extends FileSystem {
	/** A file's text, or nothing if there is no such file. */
	read: (path: string) => string | undefined;
	/** Why the component's file must stay, if it must. */
	reason_to_keep: (path: string) => string | undefined;
	/** The project's `compilerOptions.runes` for this file. */
	runes?: boolean;
}

/**
 * Turns the component that a file imports as `name` into a template of that file.
 * Throws a `Refusal` where the meaning cannot be kept.
 */
export function inline(
	path: string,
	before: string,
	name: string | undefined,
	{ read, reason_to_keep, runes, ...files }: InlineOptions
): { changes: Change[]; note?: string; component?: string } {
	const from_infile = [`from '${INFILE}`, `from "${INFILE}`].some((text) => before.includes(text));
	if (name === undefined || from_infile)
		return { changes: convert_infile(path, before, files, runes) };

	const host = analyze_file(open_text(path, before));
	const { source } = host;
	const { child_path, at } = find_import(host, name, files.resolve);

	if (host.action)
		refuse(source, at, 'this file is an action, which can hold no template. Keep the import');

	const child_text =
		read(child_path) ?? refuse(source, at, `there is no file ${child_path}. Correct this import`);
	const child = analyze_file(open_text(child_path, child_text));
	if (!child.action && !is_component_name(name)) {
		const reason = 'a template is a variable only if its name has a capital. Rename the import';
		refuse(source, at, reason);
	}
	const inputs = [check_input(source, runes), check_input(child.source, runes)];

	const { css } = child.source.ast;
	const tie =
		child.action &&
		css &&
		find_tie(host, child.source, css, elements_using(host, host.module.find(name)!));
	if (tie) {
		const reason = `this rule wins over one of \`${name}\` only by coming later, and would lose to a template's`;
		refuse(source, tie.start, `${reason}. Make one of them more specific`);
	}

	const kept = reason_to_keep(child_path);
	const state = child.source.ast.module?.content.body.find(
		(node) =>
			!/^(Import|TS)/.test(node.type) && !('exportKind' in node && node.exportKind === 'type')
	);
	if (kept && state) {
		const reason = `this \`<script module>\` would run twice and share nothing, since its file stays: ${kept}`;
		refuse(
			child.source,
			span(state).start,
			`${reason}. Move the code to a module that both import`
		);
	}

	// The types of a file that stays can still be imported from it.
	const imports_type = (type: Binding): boolean =>
		imports_of(host).some(
			(each) =>
				imported_name(each) === type.exported &&
				files.resolve(path, String(each.declaration.source.value)) === child_path
		);
	const movable = kept ? [] : exported_types(child);
	const types = movable.some(imports_type) ? movable : [];

	const local_name: LocalName = (importer, specifier, imported) => {
		const imported_file = files.resolve(importer.source.path, specifier);
		if (imported_file === child_path && imported === 'default') return name;

		const file =
			imported_file === child_path ? child : imported_file === resolve(path) ? host : undefined;
		if (file === child && imported === '*') {
			refuse(
				source,
				at,
				`${basename(child_path)} is also imported as a namespace. Import its names instead`
			);
		}
		return file?.bindings.find(
			(each) =>
				(each.scope === file.module ||
					each.template ||
					(importer === host && types.includes(each))) &&
				each.exported === imported
		)?.name;
	};

	function attempt(isolate: boolean): { text: string; error: string | undefined } {
		const merger = new Merger(host, local_name, files, runes);
		place(merger, merger.add(child, name!, isolate, types));
		const text = unguard(String(merger));
		return {
			text,
			error: find_new_error(path, text, runes, inputs.find(({ failure }) => failure) ?? inputs[0])
		};
	}

	// A tag can bind to a legacy `export let`, but not to the `let:` that would replace it.
	const is_bound = host.tags.some(
		({ node }) => node.name === name && node.attributes.some(({ type }) => type === 'BindDirective')
	);
	let result = attempt(is_bound && !mode_of(child, child.instance, runes).runes);
	if (result.error) result = attempt(true);
	if (result.error)
		refuse(
			source,
			at,
			`with \`${name}\` inlined, the file would not compile: ${result.error}. Mend that, or keep the import`
		);

	if (!kept && imports_file(analyze_text(path, result.text), child_path, files.resolve)) {
		const reason_to_keep = () => `${basename(path)} still imports it`;
		return inline(path, before, name, { ...files, read, runes, reason_to_keep });
	}

	const changes: Change[] = [{ path, before, after: source.restore(result.text) }];
	if (!kept) changes.push({ path: child_path, before: child_text, after: null });
	return { changes, component: child_path, note: kept && `${basename(child_path)} stays: ${kept}` };
}

/** Whether a file has an `import`, an `export … from` or an `import()` of `wanted`, also in a type. */
function imports_file({ source }: Analysis, wanted: string, resolve_import: Resolve): boolean {
	let found = false;
	each_node(source.ast, (node) => {
		const from = ts_part(node, node.type === 'TSImportType' ? 'argument' : 'source');
		const specifier = from && static_string(from);
		if (specifier) found ||= resolve_import(source.path, specifier) === wanted;
	});
	return found;
}

function find_import(
	host: Analysis,
	name: string,
	resolve_import: Resolve
): { child_path: string; at: number } {
	const { source } = host;
	const components = imports_of(host).filter((each) => {
		const specifier = String(each.declaration.source.value);
		const path = resolve_import(source.path, specifier) ?? specifier;
		return imported_name(each) === 'default' && path.endsWith('.svelte');
	});

	const found = components.find((each) => each.name === name && each.scope === host.module);
	if (!found) {
		const known = components.map((each) => each.name).join(', ');
		const hint = known ? `It imports ${known}` : 'It imports none at all';
		throw new Refusal(
			{ path: source.path },
			`the file imports no .svelte file as "${name}". ${hint}`
		);
	}

	const at = span(found.declaration).start;
	const specifier = String(found.declaration.source.value);
	const child_path = resolve_import(source.path, specifier);
	if (!child_path)
		refuse(
			source,
			at,
			`"${specifier}" is neither a relative path nor an alias of the project. Import it by its path`
		);
	if (child_path === resolve(source.path))
		refuse(source, at, 'a file cannot be inlined into itself. Keep the import');
	return { child_path, at };
}

/** Puts the definition before the markup, below the scripts and the component's own description. */
function place({ host, edits }: Merger, definition: string): void {
	const { ast, text } = host.source;
	const nodes = ast.fragment.nodes.filter((node) => node.type !== 'Text' || !is_blank(node.raw));
	const markup = nodes.find(({ type }) => type !== 'Comment')?.start ?? text.length;

	const descriptions = nodes.filter(is_description);
	const above = [ast.options, ast.module, ast.instance, ...descriptions].map(
		(node) => node?.end ?? 0
	);
	let at = Math.max(0, ...above.filter((end) => end <= markup));

	if (keeps_whitespace(ast)) return edits.insert(at, definition);
	const start = at;
	while (at < text.length && is_blank(text[at])) at += 1;

	// Right above the definition, the host's description would pass for the template's.
	const touches = descriptions.at(-1)?.end === start && !/\n\s*\n/.test(text.slice(start, at));
	if (touches) definition = `${start === at ? '\n' : ''}\n${definition}`;
	edits.insert(at, at < text.length ? `${definition}\n\n` : `\n${definition}\n`);
}
