import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { parse, type Program } from 'acorn';
import type { Node } from 'estree';
import { compile, compileModule, type CompileOptions, type CompileResult } from 'svelte/compiler';
import { is_record, type SourceFile } from '../project/files.ts';
import type { Position, Problem, Target } from './types.ts';

/** How code is compiled for the sandbox. */
export function options_for(target: Target, async: boolean): CompileOptions {
	return {
		generate: target,
		// The server's HTML is there to be read, so it is the one that production sends.
		dev: target === 'client',
		css: target === 'client' ? 'injected' : 'external',
		experimental: { async }
	};
}

/** Takes the types out of a `.ts` file. The code for that is loaded when the first one comes. */
export async function without_types(
	file: SourceFile
): Promise<SourceFile & { maps: EncodedSourceMap[] }> {
	if (!file.name.endsWith('.ts')) return { ...file, maps: [] };

	const { code, map } = (await import('./strip-types.ts')).strip_types(file);
	return { name: file.name, source: code, maps: [slim_map(map)] };
}

/** Takes a file without types. Returns `null` for a plain module, which needs no compiler. */
export function compile_file(
	{ name, source }: SourceFile,
	{ css, expandTemplates, ...shared }: CompileOptions
): CompileResult | null {
	const options = { ...shared, filename: name };
	if (name.endsWith('.svelte')) return compile(source, { ...options, css, expandTemplates });
	return /\.svelte\.[jt]s$/.test(name) ? compileModule(source, options) : null;
}

export function parse_module(code: string): Program {
	return parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
}

export function range(node: Node): [number, number] {
	const { start, end } = node as Node & { start: number; end: number };
	return [start, end];
}

/** Keeps what tracing needs, as the map is copied out of the worker on every edit. */
export function slim_map({ mappings }: { mappings: string }): EncodedSourceMap {
	return { version: 3, sources: [''], names: [], mappings };
}

/** Takes a warning or error of the compiler, an error of Acorn, or anything else that was thrown. */
export function to_problem(severity: Problem['severity'], file: string, cause: unknown): Problem {
	const { code, message, start, end, loc } = is_record(cause) ? cause : ({} as never);
	const text = String(message ?? cause);

	if (typeof code === 'string') {
		// The last line may be the address of an explanation, which is shown as a link instead.
		const message = text.replace(/\n\S+[/#]\w+$/, '');
		return { severity, file, code, message, start: position(start), end: position(end) };
	}

	if (loc) {
		const message = text.replace(/ \(\d+:\d+\)$/, '');
		return { severity, file, code: 'js_parse_error', message, start: position(loc) };
	}

	return { severity, file, message: `The compiler failed: ${text}` };
}

function position(value: unknown): Position | undefined {
	return is_record(value) ? { line: Number(value.line), column: Number(value.column) } : undefined;
}
