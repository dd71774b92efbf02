import type { Module } from '../compiler/types.ts';

/** The global through which instrumented code reaches the guest. */
export const HOOKS = '__playground';

/** How many console entries a run keeps, and how long each may be. */
export const MAX_ENTRIES = 500;
export const MAX_TEXT = 10_000;

export const LEVELS = ['log', 'info', 'debug', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

/** A place in a file as it was run, before source maps. */
export interface StackFrame {
	file: string;
	line: number;
	column: number;
}

export type GuestModule = Pick<Module, 'name' | 'specifier' | 'code'>;

export type HostMessage =
	{ type: 'run'; modules: GuestModule[] } | { type: 'scheme'; scheme: string } | { type: 'ping' };

/** The messages that hold nothing. `waiting` precedes a dialog of the browser. */
export const SIGNALS = ['ready', 'clear', 'pong', 'waiting', 'focused'] as const;

export type GuestMessage =
	| { type: (typeof SIGNALS)[number] }
	| { type: 'done'; text: string }
	| { type: 'error'; text: string; stack: StackFrame[] }
	| { type: 'log'; level: Level; text: string; stack: StackFrame[] };

/** A module from a `blob:` URL cannot import a relative path, so files get names that no package has. */
export function file_specifier(specifier: string): string {
	return specifier.startsWith('./') ? `~/${specifier.slice(2)}` : specifier;
}
