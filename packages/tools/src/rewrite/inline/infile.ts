import { parse } from 'svelte/compiler';
import { static_attribute } from '../ast.ts';
import { analyze_file, type Analysis } from '../analysis.ts';
import type { TextChange } from '../change.ts';
import { is_blank, paragraphs, trim } from '../layout.ts';
import { reserve_name, component_name, is_component_name } from '../names.ts';
import { Refusal, refuse } from '../refusal.ts';
import { open_text, unguard, type Text } from '../source.ts';
import { check_input, find_new_error } from '../verify.ts';
import { imported_name, imports_of, Merger } from './merge.ts';
import type { FileSystem } from './paths.ts';

export const INFILE = 'infile:';

interface Section {
	id: string;
	start: number;
	analysis: Analysis;
	/** The comments after its closing tag. */
	after: string;
}

/**
 * Converts a file in the format of svelte-infile-components: the main component, then for each
 * other one a line `---` and `<template id="X">`, which is imported from `infile:X.svelte`.
 */
export function convert_infile(
	path: string,
	before: string,
	files: FileSystem,
	runes?: boolean
): TextChange[] {
	const file = open_text(path, before);
	const { main, sections } = split(file);
	if (sections.length === 0) {
		const reason = 'found no `---` with a `<template id="…">` after it';
		throw new Refusal({ path }, `${reason}. To inline an imported component, give its name`);
	}

	const names = name_sections(main, sections);
	const merger = new Merger(
		main,
		(importer, specifier, imported) => {
			if (!specifier.startsWith(INFILE)) return undefined;
			const name = names.get(specifier);
			const at = importer.source.text.indexOf(specifier);
			if (!name)
				refuse(
					importer.source,
					at,
					`no \`<template>\` in this file matches \`${specifier}\`. Correct the import or the \`id\``
				);
			return imported === 'default' ? name : imported;
		},
		files,
		runes
	);

	const inputs = [main, ...sections.map(({ analysis }) => analysis)].map(({ source }) =>
		check_input(source, runes)
	);
	const definitions = sections.flatMap(({ id, analysis, after }) => [
		merger.add(analysis, names.get(specifier_of(id))!, true),
		after
	]);

	const text = unguard(`${paragraphs([trim(String(merger)), ...definitions])}\n`);
	const error = find_new_error(
		path,
		text,
		runes,
		inputs.find(({ failure }) => failure) ?? inputs[0]
	);
	if (error)
		refuse(
			file,
			sections[0].start,
			`the converted file would not compile: ${error}. Mend that first`
		);
	return [{ path, before, after: file.restore(text) }];
}

function specifier_of(id: string): string {
	return `${INFILE}${id}.svelte`;
}

/** A component keeps the name that it is first imported by. */
function name_sections(main: Analysis, sections: Section[]): Map<string, string> {
	const imports = [main, ...sections.map(({ analysis }) => analysis)].flatMap(imports_of);
	const names = new Map<string, string>();
	const taken = new Set<string>();

	for (const { id, start } of sections) {
		const specifier = specifier_of(id);
		if (names.has(specifier))
			refuse(
				sections.at(-1)!.analysis.source,
				start,
				`two templates have the id "${id}". Rename this one`
			);

		const local = imports.find(
			(each) =>
				each.declaration.source.value === specifier &&
				imported_name(each) === 'default' &&
				is_component_name(each.name)
		);
		names.set(specifier, reserve_name(local?.name ?? component_name(id), taken));
	}
	return names;
}

/** The part of a file between two offsets, at the same lines and columns. */
function open_part(file: Text, start: number, end: number): Analysis {
	const padding = file.text.slice(0, start).replace(/[^\n]/g, ' ');
	return analyze_file({ ...file, text: padding + file.text.slice(start, end) });
}

function split(file: Text): { main: Analysis; sections: Section[] } {
	const { text } = file;
	const separators = [...text.matchAll(/^---[ \t\r]*\n\s*(?=<template\b)/gm)];
	const sections: Section[] = [];
	let main: Analysis | undefined;
	let start = 0;
	let first_failure: Refusal | undefined;

	for (const separator of [...separators, undefined]) {
		const end = separator?.index ?? text.length;
		try {
			if (main) sections.push(open_section(file, start, end));
			else main = open_part(file, 0, end);
		} catch (error) {
			// Dashes in a string or a comment separate nothing, and what stands before them is unfinished.
			if (!(error instanceof Refusal)) throw error;
			first_failure ??= error;
			if (separator) continue;
			throw first_failure;
		}
		first_failure = undefined;
		start = end + (separator?.[0].length ?? 0);
	}
	return { main: main!, sections };
}

function open_section(file: Text, start: number, end: number): Section {
	const { text } = file;
	const open = text.indexOf('>', start) + 1;
	const close = text.lastIndexOf('</template>', end);
	if (open === 0 || close < open)
		refuse(
			file,
			start,
			'this `<template>` is never closed. Add `</template>` before the next `---`'
		);

	const [tag] = nodes_of(`${text.slice(start, open)}</template>`) ?? [];
	const id = tag && 'attributes' in tag && static_attribute(tag, 'id');
	if (!id) refuse(file, start, 'this `<template>` needs an `id` that is plain text');

	const analysis = open_part(file, open, close);
	const rest = close + '</template>'.length;
	const after = trim(text.slice(rest, end));
	const harmless = nodes_of(after)?.every(
		(node) => node.type === 'Comment' || (node.type === 'Text' && is_blank(node.raw))
	);
	if (!harmless || /<(script|style)\b/.test(after)) {
		refuse(
			file,
			text.indexOf(after, rest),
			'this belongs to no component. Move it above the first `---`'
		);
	}
	return { id, start, analysis, after };
}

function nodes_of(markup: string) {
	try {
		return parse(markup, { modern: true }).fragment.nodes;
	} catch {
		return undefined;
	}
}
