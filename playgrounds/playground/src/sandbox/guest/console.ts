import { inspect } from 'loupe';
import { LEVELS, MAX_ENTRIES, MAX_TEXT, type GuestMessage, type Level } from '../protocol.ts';
import { project_frames } from './modules.ts';

/** Loupe writes zero with a sign. */
const stylize = (text: string): string => (text === '+0' ? '0' : text);

function show(value: unknown): string {
	try {
		if (typeof value === 'string') return value;
		return value instanceof Error
			? String(value)
			: inspect(value, { depth: 6, truncate: MAX_TEXT, stylize });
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

interface Failures {
	/** Reports what nothing has caught. `fallback` is a line of a stack trace. */
	fail: (error: unknown, fallback?: string) => void;
	/** Notes where a value is thrown, since only an `Error` knows that itself. */
	thrown: (value: unknown) => unknown;
}

/** Copies what is written to the console to the playground. */
export function forward_console(send: (message: GuestMessage) => void): Failures {
	let recent = 0;
	let has_failed = false;
	let last_thrown: { value: unknown; stack?: string } | undefined;
	/** Before Svelte stops a loop of effects, it logs an `Error` for each write that kept it going. */
	let last_logged: Error | undefined;

	/** A loop can log faster than the playground can draw. */
	function has_room(): boolean {
		if (recent++ === 0) setTimeout(() => (recent = 0), 250);
		if (recent === MAX_ENTRIES) {
			const text = 'Too many messages at once. Some are left out.';
			send({ type: 'log', level: 'warn', text, stack: [] });
		}
		return recent < MAX_ENTRIES;
	}

	function log(level: Level, values: unknown[]): void {
		last_logged = values.find((value) => value instanceof Error);
		if (!has_room()) return;

		const stack = project_frames(`${new Error().stack}\n${last_logged?.stack}`);
		send({ type: 'log', level, text: format(values), stack });
	}

	function fail(error: unknown, fallback = ''): void {
		if (!has_room() && has_failed) return;
		has_failed = true;

		const text = show(error);
		const stacks = [
			error instanceof Error ? error.stack : last_thrown?.value === error && last_thrown?.stack,
			text.includes('effect_update_depth_exceeded') && last_logged?.stack,
			fallback
		];
		send({ type: 'error', text, stack: project_frames(stacks.join('\n')) });
	}

	function thrown(value: unknown): unknown {
		if (!(value instanceof Error)) last_thrown = { value, stack: new Error().stack };
		return value;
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

	tap('clear', () => has_room() && send({ type: 'clear' }));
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

	return { fail, thrown };
}
