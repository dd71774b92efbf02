import { trace } from '../compiler/trace.ts';
import type { Module, Position, SourceLocation } from '../compiler/types.ts';
import type { Level, StackFrame } from './protocol.ts';

/** A line in the console. */
export interface Entry extends Partial<SourceLocation> {
	level: Level;
	message: string;
	code?: string;
	repeats: number;
}

export function create_entry(
	level: Level,
	text: string,
	stack: StackFrame[],
	modules: Module[]
): Entry {
	const place = locate(stack, modules);
	return { level, repeats: 1, ...split_code(name_components(text, place, modules)), ...place };
}

/**
 * Svelte appends the components that were rendering. It may not know their names, and it calls a
 * template by the name of its file.
 */
function name_components(
	text: string,
	place: SourceLocation | undefined,
	modules: Module[]
): string {
	const [message, ...components] = text.trimEnd().split(/\n+(?:\t| {2})in (?=\S+$)/m);
	if (components.length === 0) return text;

	const precedes = (a: Position, b: Position): boolean =>
		(a.line - b.line || a.column - b.column) <= 0;
	const template = modules
		.find(({ name }) => name === place?.file)
		?.templates.findLast(
			({ start, end }) => precedes(start, place!.start!) && precedes(place!.start!, end)
		);

	const names = new Set([template?.name, ...components]);
	for (const unknown of [undefined, 'undefined', '<unknown>']) names.delete(unknown);
	return [message, ...names].join('\n\tin ');
}

/** Svelte's errors and warnings have their code on the first line, and its address on a later one. */
function split_code(text: string): Pick<Entry, 'message' | 'code'> {
	const [, code, rest] =
		/^(?:Svelte error: |Error: |\[svelte\] )([a-z\d]+(?:_[a-z\d]+)+)\n(.*)$/s.exec(text) ?? [];
	if (!code) return { message: text.trimEnd() };

	const lines = rest.split('\n').filter((line) => line && !/^\S+[/#]\w+$/.test(line));
	return { code, message: lines.join('\n') };
}

function locate(stack: StackFrame[], modules: Module[]): SourceLocation | undefined {
	for (const { file, line, column } of stack) {
		const module = modules.find((module) => module.name === file);
		// The modules of packages have no maps.
		const start = module?.maps.length && trace(module.maps, { line, column });
		if (start) return { file, start };
	}
}

/** Adds an entry, or counts it if it repeats the last. */
export function append_entry(entries: Entry[], entry: Entry): Entry[] {
	const last = entries.at(-1);
	const identity = (entry: Entry): string => JSON.stringify({ ...entry, repeats: 0 });

	return last && identity(last) === identity(entry)
		? entries.with(-1, { ...last, repeats: last.repeats + 1 })
		: [...entries, entry];
}
