import { basename } from 'node:path';
import { preprocess } from 'svelte/compiler';
import { generated, join, origin_of, slice, splice, type Mapped } from '#shared/mapped';
import { fill_lines, trace, type Mappings } from '#shared/source-map';
import type { NodeOf } from './ast.ts';
import { Fault } from './diagnostics.ts';
import type { Project } from './options.ts';
import { parse_module } from './parse.ts';
import type { Site } from './sites.ts';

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
function unescape(mapped: Mapped, cooked: boolean): Mapped {
	const edits = [...mapped.text.matchAll(ESCAPE)].map(({ 0: escape, index: start }) => {
		let content = escape.replace(/\r\n?/, '\n');
		if (cooked) content = cook(escape, origin_of(mapped, start));
		else if (['\\`', '\\${', '$\\{'].includes(escape)) content = escape.replace('\\', '');
		return { start, end: start + escape.length, parts: [content] };
	});
	return splice(mapped, edits);
}

export function read_markup(
	{ module, node, cooked }: Site,
	prefix: string
): { mapped: Mapped; values: Value[] } {
	const { quasis, expressions } = node.quasi;
	const source = module.mapped;

	const parts = quasis.map(({ start, end }) => {
		// The delimiters belong to the element in TypeScript's tree, but not in JavaScript's.
		const range =
			quasis[0].start === node.quasi.start
				? [start + 1, end - (end === node.end ? 1 : 2)]
				: [start, end];
		return unescape(slice(source, range[0], range[1]), cooked);
	});
	const written = expressions.map(({ start, end }) => source.text.slice(start, end));
	const after = (index: number, opener: string) => parts[index].text.endsWith(opener);

	const values = expressions.map(({ start }, index): Value => {
		const same = (opener: string) => (code: string, other: number) =>
			code === written[index] && after(other, opener);
		const paired = (after(index, '<') || after(index, '</')) && written.some(same('</'));
		const first = paired ? written.findIndex(same('<')) : -1;
		return {
			name: `${prefix}value_${index}_`,
			origin: origin_of(source, source.text.lastIndexOf('${', start - 2)),
			alias: first === -1 || first === index ? undefined : `${prefix}value_${first}_`
		};
	});

	const pieces = parts.flatMap((part, index) => {
		const value = values.at(index);
		return value ? [part, generated(value.alias ?? value.name, value.origin)] : part;
	});
	return { mapped: join(pieces, 0), values };
}

export async function run_preprocessors(
	mapped: Mapped,
	preprocessors: Project['preprocess'],
	host: string,
	origin: number
): Promise<{ mapped: Mapped; dependencies: string[] }> {
	if (!preprocessors) return { mapped, dependencies: [] };

	// Preprocessors expect a component's name, and resolve paths from its folder.
	const filename = `${host}.svelte`;
	const {
		code,
		map,
		dependencies = []
	} = await preprocess(mapped.text, preprocessors, { filename }).catch((error) => {
		throw new Fault(
			'preprocess_failed',
			`A preprocessor failed on this template: ${error.message}`,
			origin
		);
	});
	if (code === mapped.text) return { mapped, dependencies };

	const { mappings = '', sources = [] } = (map ?? {}) as {
		mappings?: Mappings;
		sources?: string[];
	};
	const source = sources.findIndex((name) => name?.endsWith(basename(filename)));
	return { mapped: fill_lines(trace(code, mappings, mapped, source), origin), dependencies };
}
