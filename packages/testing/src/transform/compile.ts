import { compile, type CompileOptions } from 'svelte/compiler';
import { is_compile_error, to_fault, to_report, type File, type Report } from './diagnostics.ts';
import { join, position_of, traced, type Text } from './text.ts';

/** Puts the markup at its place in the file, because Svelte writes positions into development code. */
function align(markup: Text, file: File, origin: number, options: CompileOptions): Text {
	if (!options.dev || options.preserveWhitespace || markup.code.includes('preserveWhitespace')) {
		return markup;
	}
	const { line, column } = position_of(file.lines, markup.origins[0] ?? origin);
	return join(['\n'.repeat(line - 1) + ' '.repeat(column), markup], origin);
}

export function compile_component(
	markup: Text,
	file: File,
	origin: number,
	options: CompileOptions
): { text: Text; warnings: Report[] } {
	const text = align(markup, file, origin, options);
	const { cssHash, warningFilter = () => true } = options;

	try {
		const { js, warnings } = compile(text.code, {
			...options,
			filename: file.filename,
			name: 'Inline',
			css: 'injected',
			hmr: false,
			warningFilter: () => true,
			// Svelte hashes the file's name, which all of these templates share.
			cssHash: (input) =>
				`${cssHash?.(input) ?? `svelte-${input.hash(input.filename + input.css)}`}-${origin.toString(36)}`
		});

		return {
			text: traced(js.code, text, { mappings: js.map.mappings, source: 0, fallback: origin }),
			warnings: warnings
				.map((warning) => to_report(to_fault(warning, text), file))
				.filter(warningFilter)
		};
	} catch (error) {
		throw is_compile_error(error) ? to_fault(error, text) : error;
	}
}
