import { lstatSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ACTION_CONTEXT } from '../action-file.ts';
import { is_action_file } from '../rewrite/actions/index.ts';
import { describe_caveats, type Change, type TextChange } from '../rewrite/change.ts';
import { eject, TAG } from '../rewrite/eject.ts';
import { eject_actions_in_copy, eject_actions_in_place } from '../rewrite/io/actions.ts';
import { run_rewrite, type Flags } from '../rewrite/io/command.ts';
import type { Outcome, RewriteCommand } from '../rewrite/io/command.ts';
import { plan_copy } from '../rewrite/io/copy.ts';
import { decode, fold_case, is_taken } from '../rewrite/io/disk.ts';
import { describe_new_matches } from '../rewrite/io/importers.ts';
import { check_script, has_movable_templates, may_hold_source } from '../rewrite/io/other-files.ts';
import { shown } from '../rewrite/io/project.ts';
import { config_for, move_in_project } from '../rewrite/io/settings.ts';
import { list_sources } from '../rewrite/io/walk.ts';
import { attempt_each, Refusal } from '../rewrite/refusal.ts';
import { is_script } from '../setup/text/script.ts';

function mentions_tag(bytes: Buffer): boolean {
	return bytes.includes(TAG) || bytes.includes(TAG, 0, 'utf16le');
}

function needs_ejecting(bytes: Buffer): boolean {
	return mentions_tag(bytes) || is_action_file(bytes.toString());
}

/** Returns the host and then its new files, or nothing if the file has no template. */
async function eject_file(path: string, flags: Flags, planned: Set<string>): Promise<TextChange[]> {
	if (!(await may_hold_source(path, flags))) return [];

	const bytes = readFileSync(path);
	if (is_script(path)) {
		const text = bytes.toString();
		if (text.includes(TAG) || ACTION_CONTEXT.test(text)) check_script(path, text);
		return [];
	}
	if (!needs_ejecting(bytes)) return [];

	const is_component =
		path.endsWith('.svelte') ||
		(await has_movable_templates(path, bytes.toString(), await config_for(path, flags)));
	if (!is_component || !mentions_tag(bytes)) return [];

	const text = decode(path, bytes);
	const exists = (file: string): boolean => planned.has(fold_case(file)) || is_taken(file);
	return move_in_project(path, text, flags, (options) => eject(path, text, { ...options, exists }));
}

/** Returns the changes for each host. */
async function eject_files(files: string[], flags: Flags): Promise<Map<string, TextChange[]>> {
	const hosts = new Map<string, TextChange[]>();
	const planned = new Set<string>();

	await attempt_each(files, async (path) => {
		const changes = await eject_file(path, flags, planned);
		for (const change of changes) planned.add(fold_case(change.path));
		if (changes.length > 0) hosts.set(path, changes);
	});
	return hosts;
}

function describe_third_party(folders: string[]): string[] {
	return folders
		.filter((folder) =>
			list_sources(folder).files.some(
				(file) => file.endsWith('.svelte') && needs_ejecting(readFileSync(file))
			)
		)
		.map(shown)
		.map(
			(folder) =>
				`${folder} has templates, but seems to belong to a tool or a package. ` +
				'If it is yours, eject it by its name.'
		);
}

async function eject_in_place(path: string, flags: Flags): Promise<Outcome> {
	const { files, third_party } = list_sources(path);
	const moved = [...(await eject_files(files, flags)).values()].flat();
	const { changes, notes } = await eject_actions_in_place(files, moved, flags);

	notes.push(...describe_caveats(moved, shown));
	notes.push(...describe_third_party(third_party), ...(await describe_new_matches(changes, flags)));
	if (changes.length + notes.length === 0) notes.push(`No template found in ${path}`);
	return { changes, note: notes.join('\n') };
}

async function eject_copy(path: string, out: string, flags: Flags): Promise<Outcome> {
	if (statSync(path).isDirectory() && resolve(out) === resolve(path)) {
		throw new Refusal({ path: out }, 'this is the source itself. Leave out `--out`');
	}

	const { copies, left_out } = plan_copy(path, out);
	const files = copies.filter(({ original }) => lstatSync(original).isFile());
	const originals = new Set(files.map(({ original }) => original));
	const hosts = await eject_files([...originals], flags);

	const origins = new Map<string, string>();
	const moved = copies.flatMap(({ original, ...copy }): Change[] => {
		const [host, ...created] = hosts.get(original) ?? [];
		if (originals.has(original)) origins.set(copy.path, original);
		if (!host) return [copy];

		const beside = (file: string): string => join(dirname(copy.path), basename(file));
		for (const { path } of created) origins.set(beside(path), path);
		return [
			{ ...copy, after: host.after },
			...created.map((change) => ({ ...change, path: beside(change.path) }))
		];
	});

	const { changes, notes } = await eject_actions_in_copy(moved, origins, flags);
	notes.push(...describe_caveats([...hosts.values()].flat(), (file) => basename(file)));
	notes.push(...left_out.map((each) => `${shown(each)} is not copied`));
	return { changes, note: notes.join('\n') };
}

export const command: RewriteCommand = {
	usage: 'eject <path> [options]',
	summary: 'Rewrites every template and action in a file or folder for stock Svelte.',
	arity: [1, 1],
	options: { out: { value: 'folder', help: 'Write an ejected copy there, and leave the source' } },

	async plan([path], flags) {
		const stats = statSync(path, { throwIfNoEntry: false });
		if (!stats) throw new Refusal({ path }, 'there is no such file or folder. Check the path');
		if (
			stats.isFile() &&
			!path.endsWith('.svelte') &&
			!((await may_hold_source(path, flags)) && needs_ejecting(readFileSync(path)))
		) {
			throw new Refusal({ path }, 'this is not a .svelte file. Name one, or a folder');
		}

		const out = flags.out as string | undefined;
		return out === undefined ? eject_in_place(path, flags) : eject_copy(path, out, flags);
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
