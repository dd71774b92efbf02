import { basename } from 'node:path';
import { preprocess } from 'svelte/compiler';
import type { NodeOf } from './ast.ts';
import { Fault } from './diagnostics.ts';
import type { Project } from './options.ts';
import { parse_module } from './parse.ts';
import type { Site } from './sites.ts';
import {
	generated,
	join,
	origin_of,
	slice,
	splice,
	traced,
	type Text,
	type Trace
} from './text.ts';

/** A `${…}`, which stands in the markup as a variable. */
export interface Value {
	name: string;
	origin: number;
	/** Set for a closing tag, which takes the name of its opening tag. */
	alias?: string;
}

const ESCAPE = /\r\n?|\\(?:\r\n|u\{\w*\}|u\w{4}|x\w{2}|\$\{|[^])|\$\\\{/g;

function cook(escape: string, origin: number): string {
	const { program, error } = parse_module(`\`${escape}\``);
	if (error) {
		const message = `\`${escape}\` is no valid escape. Double the backslash`;
		throw new Fault('invalid_escape', message, origin);
	}
	const { expression } = program.body[0] as NodeOf<'ExpressionStatement'>;
	return (expression as NodeOf<'TemplateLiteral'>).quasis[0].value.cooked ?? '';
}

/** Removes the backslashes that only the template literal needed, or all escapes if `cooked`. */
function unescape(text: Text, cooked: boolean): Text {
	const edits = [...text.code.matchAll(ESCAPE)].map(({ 0: escape, index: start }) => {
		let content = escape.replace(/\r\n?/, '\n');
		if (cooked) content = cook(escape, origin_of(text, start));
		else if (['\\`', '\\${', '$\\{'].includes(escape)) content = escape.replace('\\', '');
		return { start, end: start + escape.length, content };
	});
	return splice(text, edits);
}

export function read_markup(
	{ module, node, cooked }: Site,
	prefix: string
): { text: Text; values: Value[] } {
	const { quasis, expressions } = node.quasi;
	const source = module.text;

	const parts = quasis.map(({ start, end }) => {
		// The delimiters belong to the element in TypeScript's tree, but not in JavaScript's.
		const range =
			quasis[0].start === node.quasi.start
				? [start + 1, end - (end === node.end ? 1 : 2)]
				: [start, end];
		return unescape(slice(source, range[0], range[1]), cooked);
	});
	const written = expressions.map(({ start, end }) => source.code.slice(start, end));
	const after = (index: number, opener: string) => parts[index].code.endsWith(opener);

	const values = expressions.map(({ start }, index): Value => {
		const same = (opener: string) => (code: string, other: number) =>
			code === written[index] && after(other, opener);
		const paired = (after(index, '<') || after(index, '</')) && written.some(same('</'));
		const first = paired ? written.findIndex(same('<')) : -1;
		return {
			name: `${prefix}value_${index}_`,
			origin: origin_of(source, source.code.lastIndexOf('${', start - 2)),
			alias: first === -1 || first === index ? undefined : `${prefix}value_${first}_`
		};
	});

	const pieces = parts.flatMap((part, index) => {
		const value = values.at(index);
		return value ? [part, generated(value.alias ?? value.name, value.origin)] : part;
	});
	return { text: join(pieces, 0), values };
}

export async function run_preprocessors(
	text: Text,
	preprocessors: Project['preprocess'],
	host: string,
	origin: number
): Promise<{ text: Text; dependencies: string[] }> {
	if (!preprocessors) return { text, dependencies: [] };

	// Preprocessors expect a component's name, and resolve paths from its folder.
	const filename = `${host}.svelte`;
	const {
		code,
		map,
		dependencies = []
	} = await preprocess(text.code, preprocessors, { filename }).catch((error) => {
		throw new Fault(
			'preprocess_failed',
			`A preprocessor failed on this template: ${error.message}`,
			origin
		);
	});
	if (code === text.code) return { text, dependencies };

	const { mappings = '', sources = [] } = (map ?? {}) as Partial<Trace & { sources: string[] }>;
	const source = sources.findIndex((name) => name?.endsWith(basename(filename)));
	return { text: traced(code, text, { mappings, source, fallback: origin }), dependencies };
}
