import { basename } from 'node:path';
import { compile, type CompileOptions } from 'svelte/compiler';
import { join, type Mapped } from '#shared/mapped';
import { fill_lines, trace } from '#shared/source-map';
import {
	is_compile_error,
	to_fault,
	to_report,
	type TestFile,
	type Report
} from './diagnostics.ts';

export interface Compiled {
	mapped: Mapped;
	warnings: Report[];
}

function run_compiler(
	mapped: Mapped,
	file: TestFile,
	origin: number,
	options: CompileOptions
): Compiled {
	const { cssHash, warningFilter = () => true } = options;

	try {
		const { js, warnings } = compile(mapped.text, {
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
			mapped: fill_lines(trace(js.code, js.map.mappings, mapped), origin),
			warnings: warnings
				.map((warning) => to_report(to_fault(warning, mapped), file))
				.filter(warningFilter)
		};
	} catch (error) {
		throw is_compile_error(error) ? to_fault(error, mapped) : error;
	}
}

/** The calls in development code that put a line number into a warning. */
const REPORTS_LINES = ['.validate_binding(', '.mutation(', '.push_element('];

export function compile_component(
	markup: Mapped,
	file: TestFile,
	origin: number,
	options: CompileOptions
): Compiled {
	const compiled = run_compiler(markup, file, origin, options);

	const marks = [...REPORTS_LINES, `${basename(file.filename)}:`];
	const keeps_space = options.preserveWhitespace || markup.text.includes('preserveWhitespace');
	if (keeps_space || !marks.some((mark) => compiled.mapped.text.includes(mark))) return compiled;

	// Those numbers are right only if the markup stands at its place in the file. Svelte's time
	// grows with the blank lines before it, so other templates go without.
	const { line, column } = file.lines.position(markup.origins[0] ?? origin);
	const aligned = join(['\n'.repeat(line - 1) + ' '.repeat(column), markup], origin);
	return run_compiler(aligned, file, origin, options);
}
