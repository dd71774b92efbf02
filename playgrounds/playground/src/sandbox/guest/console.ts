import { inspect } from 'loupe';
import { LEVELS, MAX_ENTRIES, MAX_TEXT, type GuestMessage, type Level } from '../protocol.ts';
import { project_frames } from './modules.ts';

export function show(value: unknown): string {
	try {
		if (typeof value === 'string') return value;
		return value instanceof Error
			? String(value)
			: inspect(value, { depth: 6, truncate: MAX_TEXT });
	} catch {
		return '[a value that cannot be shown]';
	}
}

/** Applies the console's `%` specifiers. Styles, which Svelte's own warnings use, are dropped. */
function format([...values]: unknown[]): string {
	if (typeof values[0] === 'string' && values.length > 1) {
		values[0] = values[0].replace(/%[csdifoO]/g, (specifier) => {
			if (values.length < 2) return specifier;
			const [value] = values.splice(1, 1);
			return specifier === '%c' ? '' : show(value);
		});
	}

	return values.map(show).join(' ').slice(0, MAX_TEXT);
}

/** Copies what is written to the console to the playground. */
export function forward_console(send: (message: GuestMessage) => void): void {
	let recent = 0;

	function log(level: Level, values: unknown[]): void {
		// A loop can log faster than the playground can draw.
		if (recent++ === 0) setTimeout(() => (recent = 0), 250);
		if (recent > MAX_ENTRIES) return;

		const last = recent === MAX_ENTRIES;
		const text = last ? 'Too many messages at once. Some are left out.' : format(values);
		const stack = project_frames(new Error().stack);
		send({ type: 'log', level: last ? 'warn' : level, text, stack });
	}

	function tap(method: keyof Console, listener: (...values: unknown[]) => void): void {
		const original = console[method] as (...values: unknown[]) => void;

		Object.assign(console, {
			[method](...values: unknown[]) {
				listener(...values);
				if (recent <= MAX_ENTRIES) original(...values);
			}
		});
	}

	for (const level of LEVELS) tap(level, (...values) => log(level, values));

	for (const method of ['dir', 'table', 'trace', 'group', 'groupCollapsed'] as const) {
		tap(method, (...values) => log('log', values));
	}

	const counts = new Map<unknown, number>();
	const timers = new Map<unknown, number>();

	tap('clear', () => send({ type: 'clear' }));
	tap('assert', (holds, ...values) => holds || log('error', ['Assertion failed', ...values]));
	tap('countReset', (label = 'default') => counts.delete(label));
	tap('count', (label = 'default') => {
		counts.set(label, (counts.get(label) ?? 0) + 1);
		log('log', [`${show(label)}: ${counts.get(label)}`]);
	});
	tap('time', (label = 'default') => timers.set(label, performance.now()));

	for (const method of ['timeLog', 'timeEnd'] as const) {
		tap(method, (label = 'default') => {
			const start = timers.get(label);
			if (start) log('log', [`${show(label)}: ${(performance.now() - start).toFixed(1)} ms`]);
		});
	}
}
