import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { describe, diff, report_failure } from '../rewrite/io/command.ts';
import { shown } from '../rewrite/io/project.ts';
import { manifest_of, PNPM_WORKSPACE } from '../rewrite/io/workspace.ts';
import { check_changes, Failure, recover, write_changes } from '../rewrite/io/write.ts';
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

/** The Svelte that each package gets. Yarn's Plug'n'Play has no folder to look in. */
function installed_versions({ root, users }: Project): string[] {
	return users.flatMap((folder) => installed_version(root, folder, 'svelte') ?? []);
}

async function apply(command: SetupCommand, project: Project, installs: boolean): Promise<void> {
	const { draft, root, manager } = project;
	const { changes, obsolete } = draft;
	const find_wrong = (): string | undefined =>
		installed_versions(project).find((version) => is_fork(version) !== command.installs_fork);

	const is_installed = installed_versions(project).length > 0 && !find_wrong();
	if (changes.length + obsolete.length === 0 && (is_installed || !installs))
		return console.log('Nothing to change.');

	const pinning = !command.installs_fork && find_wrong() ? folders_that_pin_fork(project) : [];
	if (!installs && pinning.length > 0) {
		const message = 'npm would keep our Svelte. Before you install, delete:';
		draft.ask({ path: root }, message, ...pinning.map(shown));
	}

	async function run(stop: AbortSignal): Promise<void> {
		for (const folder of pinning) rmSync(folder, { recursive: true, force: true });
		let failure = await install(manager, root, stop);
		if (!failure && find_wrong()) failure = `${manager} left svelte ${find_wrong()} installed`;
		if (!failure) return console.log();

		throw new Failure(
			`\n${failure}. Run \`${manager} install\` to repair node_modules.\n` +
				'To keep the changes and install by yourself, pass --no-install.'
		);
	}

	const writes = [...LOCKFILES, PNPM_WORKSPACE].map((name) => join(root, name));
	await write_changes(changes, {
		root,
		obsolete: [...obsolete, join(root, FOLDER)],
		install: installs ? { writes: [...writes, manifest_of(root)], run } : undefined
	});

	report_files(draft);
	console.log(`\n${installs ? command.done : `Now run \`${manager} install\`.`}`);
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
		recover(['.'], { dry_run: !!values['dry-run'] });
		const project = await open_project(process.cwd(), manager);
		await command.plan(project, values);
		await keep_formatted(project);

		const { draft } = project;
		for (const warning of new Set(draft.warnings)) console.error(`Warning: ${warning}`);
		if (values['dry-run']) {
			check_changes(draft.changes);
			report_diff(draft);
		} else {
			await apply(command, project, !values['no-install']);
		}
		report_tasks(draft);
		return 0;
	} catch (error) {
		return report_failure(error);
	}
}
