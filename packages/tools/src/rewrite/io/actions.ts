// The second step of `eject`. It finds the project's action files, among them those that the first
// step has made, ejects each, and updates whatever imports them.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { eject_action, is_action_file, type ActionOptions } from '../actions/index.ts';
import { HELPER, helper_text, is_helper } from '../actions/helper.ts';
import { combine, type Change } from '../change.ts';
import { free_name } from '../names.ts';
import { attempt_each } from '../refusal.ts';
import {
	update_importers,
	type EjectedAction,
	type Input,
	type Result
} from './action-importers.ts';
import type { Flags } from './command.ts';
import { runes_option } from './config.ts';
import { decode, fold_case, is_taken } from './disk.ts';
import { list_importers } from './importers.ts';
import { MAY_IMPORT } from './other-files.ts';
import { find_root, folders_above, is_within } from './project.ts';
import { config_for, runes_for } from './settings.ts';
import { format_changes } from './style.ts';
import { find_projects } from './workspace.ts';

interface Helper {
	path: string;
	is_new: boolean;
	/** Whether one of its actions is in TypeScript. */
	ts: boolean;
}

const root_of = ({ origin }: Input): string => find_root(origin);

/** A file in UTF-16 counts too, so that it is refused and not passed over. */
const is_action = ({ path, bytes }: Input): boolean =>
	path.endsWith('.svelte') && is_action_file(bytes.toString().replaceAll('\0', ''));

/** Ejects the actions among `files` and `earlier`. Their importers may be anywhere in the workspace. */
export async function eject_actions_in_place(files: string[], earlier: Change[], flags: Flags) {
	const planned = new Map(earlier.map((change) => [change.path, change]));
	function read(path: string): Input {
		const change = planned.get(path);
		const bytes = change ? Buffer.from(change.after!) : readFileSync(path);
		return { path, origin: path, bytes, is_new: change?.before === null };
	}

	const own = [...new Set([...files, ...planned.keys()])].filter((path) => MAY_IMPORT.test(path));
	const actions = own
		.filter((path) => path.endsWith('.svelte'))
		.map(read)
		.filter(is_action);
	if (actions.length === 0) return { changes: earlier, notes: [] };

	const all = new Set(own);
	for (const root of find_projects(actions.map(({ path }) => path)))
		for (const path of (await list_importers(root, flags)).files) all.add(path);
	return eject_actions(actions, [...all].map(read), earlier, flags);
}

/** Ejects the actions of a planned copy. `origins` says where each of its files is from. */
export async function eject_actions_in_copy(
	copy: Change[],
	origins: Map<string, string>,
	flags: Flags
): Promise<Result> {
	const inputs = copy
		.filter(({ path }) => origins.has(path) && MAY_IMPORT.test(path))
		.map(({ path, after, mode }) => ({
			path,
			origin: origins.get(path)!,
			bytes: Buffer.from(after!),
			is_new: mode === undefined
		}));
	return eject_actions(inputs.filter(is_action), inputs, copy, flags);
}

async function eject_actions(
	actions: Input[],
	inputs: Input[],
	earlier: Change[],
	flags: Flags
): Promise<Result> {
	const planned = new Set(earlier.map(({ path }) => fold_case(path)));
	const exists = (path: string): boolean => planned.has(fold_case(path)) || is_taken(path);

	const helpers = new Map<string, Helper>();
	for (const root of new Set(actions.map(root_of))) {
		const in_package = (input: Input): boolean => root_of(input) === root;
		const known = inputs.find((each) => is_helper(each.path, each.bytes) && in_package(each));
		const path = known?.path ?? place_helper(actions.filter(in_package), root, exists);
		helpers.set(root, { path, is_new: !known, ts: false });
		planned.add(fold_case(path));
	}

	const modules: EjectedAction[] = [];
	const importers = new Map(inputs.map((input) => [input.path, input]));

	const ejected = await attempt_each(actions, async (action) => {
		const helper = helpers.get(root_of(action))!;
		const result = await eject_in_project(action, { helper: helper.path, exists }, flags);
		const changes = await format(result.changes, flags);

		for (const { path } of changes) planned.add(fold_case(path));
		modules.push({ ...action, module: basename(changes[1].path), specifier: result.specifier });
		helper.ts ||= result.ts;

		// An action may import another, or itself. That code is now in its component.
		const { path, after } = changes.at(-1)!;
		importers.set(action.path, { ...action, path, bytes: Buffer.from(after!) });
		return changes;
	});

	const updates = await update_importers([...importers.values()], modules, flags);

	let changes = combine(earlier, ejected.flat());
	for (const change of updates.changes) changes = combine(changes, await format([change], flags));
	for (const { path, is_new, ts } of helpers.values()) {
		if (is_new)
			changes.push(...(await format([{ path, before: null, after: helper_text(ts) }], flags)));
	}
	return { changes, notes: updates.notes };
}

/** Runs `eject_action` in the mode that the project gives the file. */
async function eject_in_project(
	{ path, origin, bytes }: Input,
	naming: Pick<ActionOptions, 'helper' | 'exists'>,
	flags: Flags
) {
	const text = decode(origin, bytes);
	const options = { ...naming, origin, runes: await runes_for(origin, text, flags) };
	const result = eject_action(path, text, options);
	if (flags.runes) return result;

	// An option such as `({ filename }) => !legacy.includes(filename)` knows no new file.
	const body = result.changes.at(-1)!;
	const config = await config_for(origin, flags);
	const runes = await runes_option(
		config,
		join(dirname(origin), basename(body.path)),
		String(body.after)
	);
	return runes === options.runes
		? result
		: eject_action(path, text, { ...options, states_mode: true });
}

async function format(changes: Change[], flags: Flags): Promise<Change[]> {
	return flags['no-config'] ? changes : format_changes(changes);
}

/** The deepest folder that holds all actions. A library's may not import from outside `src/lib`. */
function place_helper(actions: Input[], root: string, exists: (path: string) => boolean): string {
	const in_library = actions.filter(({ origin }) => is_within(join(root, 'src/lib'), origin));
	const paths = (in_library.length > 0 ? in_library : actions).map(({ path }) => resolve(path));
	const folder = folders_above(dirname(paths[0])).find((each) =>
		paths.every((path) => is_within(each, path))
	)!;

	const path_of = (name: string): string => join(folder, `${name}.svelte`);
	return path_of(free_name(HELPER, (name) => exists(path_of(name))));
}
