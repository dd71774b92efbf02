import type { Warning } from 'svelte/compiler';
import { Lines } from '#shared/lines';
import { origin_of, type Mapped } from '#shared/mapped';
import { PACKAGE } from './options.ts';

/** The user's file. */
export interface TestFile {
	filename: string;
	code: string;
	lines: Lines;
}

/** What Svelte's errors and warnings have in common. */
export type Diagnostic = Pick<Warning, 'code' | 'message' | 'position'>;

/** A fault at an offset of the user's file. */
export class Fault extends Error {
	code: string;
	position: [number, number];

	constructor(code: string, message: string, start: number, end = start) {
		super(message);
		this.code = code;
		this.position = [start, end];
	}
}

export function create_file(filename: string, code: string): TestFile {
	return { filename, code, lines: new Lines(code) };
}

export function is_compile_error(error: unknown): error is Diagnostic {
	return error instanceof Error && error.name === 'CompileError';
}

/** Moves what Svelte reported about `text` to the user's file. */
export function to_fault({ code, message, position }: Diagnostic, mapped: Mapped): Fault {
	const [start, end] = position ?? [0, 0];
	const origin = origin_of(mapped, start);
	return new Fault(code, message, origin, end > start ? origin_of(mapped, end - 1) + 1 : origin);
}

function code_frame({ code, lines }: TestFile, offset: number): string {
	const { line, column } = lines.position(offset);
	const last = Math.min(line + 2, lines.starts.length);
	const width = String(last).length;
	const rows: string[] = [];

	for (let number = Math.max(line - 2, 1); number <= last; number += 1) {
		const row = code.slice(lines.starts[number - 1], lines.starts[number]);
		rows.push(`${String(number).padStart(width)} | ${row.replaceAll('\t', '  ')}`.trimEnd());
		if (number === line) {
			const indent = row.slice(0, column).replaceAll('\t', '  ').length;
			rows.push(`${' '.repeat(width)} | ${' '.repeat(indent)}^`);
		}
	}
	return rows.join('\n');
}

/** A fault in the shape of Svelte's own warnings. */
export type Report = Required<Omit<Warning, 'stack'>>;

export function to_report({ code, message, position }: Fault, file: TestFile): Report {
	const [start, end] = position.map((character) => ({
		...file.lines.position(character),
		character
	}));
	const frame = code_frame(file, position[0]);
	return { code, message, filename: file.filename, position, start, end, frame };
}

function describe({ filename, start, message }: Warning): string {
	return `${filename}:${start?.line}:${(start?.column ?? 0) + 1} ${message}`;
}

export function format_warning(warning: Warning): string {
	return `[${PACKAGE}] ${describe(warning)}\n${warning.frame}`;
}

/** An error whose only stack frame is the place in the user's file. */
export function to_error(report: Report): Error {
	const { code, filename, frame, start } = report;
	const error = new Error(describe(report));
	error.name = 'CompileError';
	error.stack = `${error.name}: ${error.message}\n    at ${filename}:${start.line}:${start.column + 1}`;

	const loc = { file: filename, line: start.line, column: start.column };
	return Object.assign(error, { code, id: filename, loc, frame });
}
