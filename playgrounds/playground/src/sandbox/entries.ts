import { trace } from '../compiler/trace.ts';
import type { Module, SourceLocation } from '../compiler/types.ts';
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
	// Svelte appends the components that were rendering, and may not know their names.
	const known = text.replace(/\n\tin (<unknown>|undefined)$/gm, '').replace('\n\n\tin ', '\n\tin ');
	return { level, repeats: 1, ...split_code(known), ...locate(stack, modules) };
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
		const start = module && trace(module.maps, { line, column });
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
