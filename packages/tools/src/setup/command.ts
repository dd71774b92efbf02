import {
	existsSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	rmdirSync,
	rmSync,
	writeFileSync
} from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { describe, diff, shown } from '../rewrite/io/command.ts';
import { apply_changes, check_changes } from '../rewrite/io/disk.ts';
import { Refusal } from '../rewrite/refusal.ts';
import type { Draft } from './draft.ts';
import { keep_formatted } from './format.ts';
import { folders_that_pin_fork, LOCKFILES } from './lockfiles.ts';
import { install, is_manager, MANAGERS } from './manager.ts';
import { FOLDER } from './names.ts';
import { open_project, type Project } from './project.ts';
import { installed_version, is_fork } from './versions.ts';

type Options = Record<string, { help: string; value?: string }>;
type Values = Record<string, string | boolean | undefined>;

export interface SetupCommand {
	name: string;
	summary: string;
	options: Options;
	/** Whether the app has our Svelte afterwards, or the stock one. */
	installs_fork: boolean;
	/** The last line of the output, when all went well. */
	done: string;
	plan(project: Project, values: Values): void | Promise<void>;
}

const SHARED: Options = {
	'dry-run': { help: 'Print a diff, and write nothing' },
	'no-install': { help: 'Write the files, and leave the install to you' },
	'package-manager': { value: 'name', help: `${MANAGERS.join(', ')}. By default, the app's own` },
	help: { help: 'Print this help' }
};

function help({ name, summary, options }: SetupCommand): string {
	const lines = Object.entries({ ...options, ...SHARED }).map(
		([flag, { help, value }]) => `  ${`--${flag}${value ? ` <${value}>` : ''}`.padEnd(26)}${help}`
	);
	return `Usage: svelte-template ${name} [options]\n\n${summary}\n\n${lines.join('\n')}`;
}

function parse_options(command: SetupCommand, args: string[]): Values {
	const options = Object.entries({ ...command.options, ...SHARED }).map(([name, { value }]) => [
		name,
		{ type: value ? 'string' : 'boolean', ...(name === 'help' && { short: 'h' }) }
	]);
	return parseArgs({ args, options: Object.fromEntries(options) }).values as Values;
}

function report_files({ changes, obsolete }: Draft): void {
	for (const { path, before, after } of changes) {
		const verb = before === null ? 'created' : after === null ? 'deleted' : 'changed';
		console.log(`${verb} ${shown(path)}`);
	}
	for (const path of obsolete) console.log(`deleted ${shown(path)}`);
}

function report_diff({ changes, obsolete }: Draft): void {
	process.stdout.write(changes.map(diff).join(''));
	// Beside the diff, so that the diff can be piped.
	for (const { path, after } of changes)
		if (after instanceof Uint8Array) console.error(`would create ${shown(path)}`);
	for (const path of obsolete) console.error(`would delete ${shown(path)}`);
}

function report_tasks({ tasks }: Draft): void {
	if (tasks.length > 0) console.error('\nLeft for you to do:');
	for (const { location, message, lines } of tasks) {
		console.error(`\n${describe(new Refusal(location, message))}`);
		for (const line of lines) console.error(`    ${line}`);
	}
}

function remove_if_empty(folder: string): void {
	if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}

/** Notes what the files hold. The result puts that back, whoever has written to them since. */
function snapshot(paths: string[]): () => void {
	const contents = paths.map((path) => ({ path, bytes: existsSync(path) && readFileSync(path) }));
	const new_folders = paths.map((path) => dirname(path)).filter((folder) => !existsSync(folder));

	return () => {
		for (const { path, bytes } of contents) {
			if (bytes) {
				mkdirSync(dirname(path), { recursive: true });
				writeFileSync(path, bytes);
			} else {
				rmSync(path, { force: true });
			}
		}
		new_folders.forEach(remove_if_empty);
	};
}

/** The Svelte that each package gets. Yarn's Plug'n'Play has no folder to look in. */
function installed_versions({ root, users }: Project): string[] {
	return users.flatMap((folder) => installed_version(root, folder, 'svelte') ?? []);
}

function apply(command: SetupCommand, project: Project, installs: boolean): number {
	const { draft, root, manager } = project;
	const { changes, obsolete } = draft;
	const find_wrong = (): string | undefined =>
		installed_versions(project).find((version) => is_fork(version) !== command.installs_fork);

	const is_installed = installed_versions(project).length > 0 && !find_wrong();
	if (changes.length + obsolete.length === 0 && (is_installed || !installs)) {
		console.log('Nothing to change.');
		report_tasks(draft);
		return 0;
	}

	const lockfiles = LOCKFILES.map((name) => join(root, name));
	const put_back = snapshot([...changes.map(({ path }) => path), ...lockfiles]);
	apply_changes(changes);

	const pinning = !command.installs_fork && find_wrong() ? folders_that_pin_fork(project) : [];
	if (!installs && pinning.length > 0) {
		const message = 'npm would keep our Svelte. Before you install, delete:';
		draft.ask({ path: root }, message, ...pinning.map(shown));
	}

	if (installs) {
		for (const folder of pinning) rmSync(folder, { recursive: true, force: true });
		let failure = install(manager, root);
		if (!failure && find_wrong()) failure = `${manager} left svelte ${find_wrong()} installed`;
		if (failure) {
			put_back();
			console.error(
				`\n${failure}, so every file is back as it was. Run \`${manager} install\` to repair node_modules.\n` +
					'To keep the changes and install by yourself, pass --no-install.'
			);
			return 1;
		}
		console.log();
	}

	for (const path of obsolete) rmSync(path);
	remove_if_empty(join(root, FOLDER));

	report_files(draft);
	console.log(`\n${installs ? command.done : `Now run \`${manager} install\`.`}`);
	report_tasks(draft);
	return 0;
}

/** Reads the arguments, and carries out or shows what the command plans. Returns the exit status. */
export async function run_setup(command: SetupCommand, args: string[]): Promise<number> {
	let values: Values;
	try {
		values = parse_options(command, args);
	} catch (error) {
		console.error(`${(error as Error).message.split('. ')[0]}.\n\n${help(command)}`);
		return 1;
	}
	if (values.help) {
		console.log(help(command));
		return 0;
	}

	const manager = values['package-manager'] as string | undefined;
	if (manager !== undefined && !is_manager(manager)) {
		console.error(`Unknown package manager "${manager}".\n\n${help(command)}`);
		return 1;
	}

	try {
		const project = await open_project(process.cwd(), manager);
		await command.plan(project, values);
		await keep_formatted(project);

		const { draft } = project;
		for (const warning of new Set(draft.warnings)) console.error(`Warning: ${warning}`);
		if (!values['dry-run']) return apply(command, project, !values['no-install']);

		check_changes(draft.changes);
		report_diff(draft);
		report_tasks(draft);
		return 0;
	} catch (error) {
		const errors: unknown[] = error instanceof AggregateError ? error.errors : [error];
		console.error(`${errors.map(describe).join('\n')}\nNothing was written.`);
		return 1;
	}
}
