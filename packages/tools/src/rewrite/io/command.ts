import { parseArgs, type ParseArgsConfig } from 'node:util';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Change } from '../change.ts';
import { Refusal } from '../refusal.ts';
import { is_system_error } from './disk.ts';
import { shown } from './project.ts';
import { find_project } from './workspace.ts';
import { check_changes, Failure, NotUndone, recover, write_changes, type Write } from './write.ts';

export type Flags = Record<string, string | boolean | undefined>;

export interface Outcome {
	changes: Change[];
	note?: string;
}

export interface RewriteCommand {
	usage: string;
	summary: string;
	/** How many arguments it takes, at least and at most. */
	arity: [number, number];
	/** Each option's description, and the name of its value if it takes one. */
	options: Record<string, { help: string; value?: string }>;
	plan(args: string[], flags: Flags): Promise<Outcome>;
}

/** The ways past a configuration that cannot be loaded. */
export const CONFIG_OPTIONS: RewriteCommand['options'] = {
	runes: { help: 'Assume `compilerOptions.runes`, whatever the project sets' },
	'no-config': {
		help: "Do not load the project's Svelte, Vite, Prettier and ESLint configuration"
	}
};

const SHARED: RewriteCommand['options'] = {
	'dry-run': { help: 'Print a diff, and write nothing' },
	...CONFIG_OPTIONS,
	help: { help: 'Print this help' }
};

function help({ usage, summary, options }: RewriteCommand): string {
	const lines = Object.entries({ ...options, ...SHARED }).map(
		([name, { help, value }]) => `  ${`--${name}${value ? ` <${value}>` : ''}`.padEnd(16)}${help}`
	);
	return `Usage: svelte-template ${usage}\n\n${summary}\n\n${lines.join('\n')}`;
}

export function diff({ path, before, after }: Write): string {
	if (after instanceof Uint8Array) return '';
	const from = before === null ? '/dev/null' : `a/${shown(path)}`;
	const to = after === null ? '/dev/null' : `b/${shown(path)}`;
	const options = { headerOptions: FILE_HEADERS_ONLY };
	return createTwoFilesPatch(from, to, before ?? '', after ?? '', undefined, undefined, options);
}

function report(changes: Change[]): void {
	const copies = changes.filter(({ after }) => after instanceof Uint8Array);
	for (const { path, before, after } of changes) {
		if (after instanceof Uint8Array) continue;
		console.log(
			`${before === null ? 'created' : after === null ? 'deleted' : 'changed'} ${shown(path)}`
		);
	}
	if (copies.length > 0)
		console.log(`copied ${copies.length} other file${copies.length === 1 ? '' : 's'}`);
}

export function describe(error: unknown): string {
	if (error instanceof Refusal) {
		return new Refusal({ ...error.location, path: shown(error.location.path) }, error.reason)
			.message;
	}
	if (error instanceof Failure || is_system_error(error)) return error.message;
	throw error;
}

/** Prints what went wrong, and last what is on the disk. Returns the exit status. */
export function report_failure(error: unknown): number {
	const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
	const state =
		error instanceof NotUndone
			? 'Some files are changed, and could not be put back. Mend that and run the command again, which first puts them back.'
			: 'Nothing was written.';
	console.error([...errors.map(describe), state].join('\n'));
	return 1;
}

/** Reads the arguments, and writes or shows what the command plans. Returns the exit status. */
export async function run_rewrite(command: RewriteCommand, args: string[]): Promise<number> {
	const options: ParseArgsConfig['options'] = {};
	for (const [name, { value }] of Object.entries({ ...command.options, ...SHARED })) {
		options[name] = { type: value ? 'string' : 'boolean', ...(name === 'help' && { short: 'h' }) };
	}

	let parsed;
	try {
		parsed = parseArgs({ args, options, allowPositionals: true });
	} catch (error) {
		console.error(`${(error as Error).message.split('. ')[0]}.\n\n${help(command)}`);
		return 1;
	}

	const { positionals } = parsed;
	const values = parsed.values as Flags;
	if (values.help) {
		console.log(help(command));
		return 0;
	}
	if (positionals.length < command.arity[0] || positionals.length > command.arity[1]) {
		console.error(help(command));
		return 1;
	}

	try {
		const destination = (values.out as string | undefined) ?? positionals[0];
		recover([positionals[0], destination], { dry_run: !!values['dry-run'] });

		const { changes, note } = await command.plan(positionals, values);
		if (values['dry-run']) {
			check_changes(changes);
			process.stdout.write(changes.map(diff).join(''));
		} else {
			await write_changes(changes, { root: find_project(destination) });
			report(changes);
		}
		// Beside the diff, so that the diff can be piped.
		if (note) console.error(note);
		return 0;
	} catch (error) {
		return report_failure(error);
	}
}
