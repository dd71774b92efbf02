import type { Warning } from 'svelte/compiler';
import { PACKAGE } from './options.ts';
import { line_starts, origin_of, position_of, type Text } from './text.ts';

/** The user's file. */
export interface File {
	filename: string;
	code: string;
	lines: number[];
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

export function create_file(filename: string, code: string): File {
	return { filename, code, lines: line_starts(code) };
}

export function is_compile_error(error: unknown): error is Diagnostic {
	return error instanceof Error && error.name === 'CompileError';
}

/** Moves what Svelte reported about `text` to the user's file. */
export function to_fault({ code, message, position }: Diagnostic, text: Text): Fault {
	const [start, end] = position ?? [0, 0];
	const origin = origin_of(text, start);
	return new Fault(code, message, origin, end > start ? origin_of(text, end - 1) + 1 : origin);
}

function code_frame({ code, lines }: File, offset: number): string {
	const { line, column } = position_of(lines, offset);
	const last = Math.min(line + 2, lines.length);
	const width = String(last).length;
	const rows: string[] = [];

	for (let number = Math.max(line - 2, 1); number <= last; number += 1) {
		const row = code.slice(lines[number - 1], lines[number]);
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

export function to_report({ code, message, position }: Fault, file: File): Report {
	const [start, end] = position.map((character) => ({
		...position_of(file.lines, character),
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
