// The second step of `eject`. It finds the project's action files, among them those that the first
// step has made, ejects each, and updates whatever imports them.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { redirect_imports } from '../actions/importers.ts';
import { eject_action, is_action_file } from '../actions/index.ts';
import { HELPER, helper_text, is_helper } from '../actions/helper.ts';
import { combine, type Change } from '../change.ts';
import type { Resolve } from '../inline/paths.ts';
import { free_name } from '../names.ts';
import { attempt_each, refuse } from '../refusal.ts';
import { create_resolver } from './aliases.ts';
import { shown, type Flags } from './command.ts';
import { runes_option } from './config.ts';
import { decode, fold_case, is_taken } from './disk.ts';
import { imports_by_pattern, list_importers, MAY_IMPORT } from './importers.ts';
import { find_root, folders_above } from './project.ts';
import { config_for, runes_for } from './settings.ts';
import { format_changes } from './style.ts';
import { is_within } from './walk.ts';

/** A file as the first step leaves it. */
interface Input {
	path: string;
	/** Where it is in the project. For a copy this differs from `path`. */
	origin: string;
	bytes: Buffer;
	/** Whether the first step has made it of a template. */
	is_new: boolean;
}

interface Result {
	changes: Change[];
	notes: string[];
}

/** A file in UTF-16 counts too, so that it is refused and not passed over. */
const is_action = ({ path, bytes }: Input): boolean =>
	path.endsWith('.svelte') && is_action_file(bytes.toString().replaceAll('\0', ''));

/** Ejects the actions among `files` and `earlier`. Their importers may be anywhere in the package. */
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

	const roots = new Set(actions.map(({ path }) => find_root(path)));
	const all = new Set([...own, ...[...roots].flatMap((root) => list_importers(root).files)]);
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
	const format = (changes: Change[]) => (flags['no-config'] ? changes : format_changes(changes));

	const helpers = new Map<string, { path: string; is_new: boolean; ts: boolean }>();
	function helper_of(action: Input) {
		const root = find_root(action.origin);
		const in_package = ({ origin }: Input): boolean => find_root(origin) === root;

		if (!helpers.has(root)) {
			const known = inputs.find((each) => is_helper(each.path, each.bytes) && in_package(each));
			const path = known?.path ?? place_helper(actions.filter(in_package), root, exists);
			planned.add(fold_case(path));
			helpers.set(root, { path, is_new: !known, ts: false });
		}
		return helpers.get(root)!;
	}

	const specifiers = new Map<string, string>();
	const ejected = await attempt_each(actions, async (action) => {
		const { path, origin } = action;
		const text = decode(origin, action.bytes);
		const helper = helper_of(action);
		const options = {
			helper: helper.path,
			exists,
			origin,
			runes: await runes_for(origin, text, flags)
		};

		let result = eject_action(path, text, options);
		const body = result.changes.at(-1)!;
		const config = await config_for(origin, flags);
		const beside = join(dirname(origin), basename(body.path));
		if (
			!flags.runes &&
			(await runes_option(config, beside, String(body.after))) !== options.runes
		) {
			result = eject_action(path, text, { ...options, states_mode: true });
		}

		for (const change of result.changes) planned.add(fold_case(change.path));
		specifiers.set(origin, result.specifier);
		helper.ts ||= result.ts;

		// An action may import another, or itself.
		const formatted = await format(result.changes);
		const bytes = Buffer.from(formatted.at(-1)!.after!);
		inputs = inputs.map((each) =>
			each.path === path ? { ...each, path: body.path, bytes } : each
		);
		return formatted;
	});

	let changes = combine(earlier, ejected.flat());
	const notes: string[] = [];
	const names = actions.map(({ origin }) => basename(origin));
	const written = actions.filter(({ is_new }) => !is_new);
	const resolvers = new Map<string, Resolve>();

	await attempt_each(inputs, async ({ path, origin, bytes }) => {
		const may_have_pattern = written.length > 0 && /import\s*[.(]|require/.test(String(bytes));
		if (!may_have_pattern && !names.some((name) => bytes.includes(name))) return;

		const root = find_root(origin);
		const find =
			resolvers.get(root) ?? (await create_resolver(origin, await config_for(origin, flags)));
		resolvers.set(root, find);

		let text = bytes.toString();
		for (const action of written) check_patterns({ path: origin, text }, action.origin, find);

		const after = redirect_imports(origin, text, specifiers, find);
		if (after !== text) {
			changes = combine(changes, await format([{ path, before: decode(origin, bytes), after }]));
			text = after;
		}

		for (const { origin: action } of written.filter((each) =>
			mentions(origin, text, each.origin, find)
		)) {
			notes.push(
				`${shown(path)} mentions ${basename(action)}. Import that action from ${specifiers.get(action)}`
			);
		}
	});

	for (const { path, is_new, ts } of helpers.values()) {
		if (is_new) changes.push(...(await format([{ path, before: null, after: helper_text(ts) }])));
	}
	return { changes, notes };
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

function check_patterns(file: { path: string; text: string }, action: string, find: Resolve): void {
	if (!imports_by_pattern(file, action, find)) return;

	const at = file.text.search(/import\.meta\.glob|import\s*\(|require\s*[.(]/);
	const reason = `a pattern here may import ${shown(action)}, and would get a component in place of that action`;
	refuse(
		file,
		Math.max(at, 0),
		`${reason}. Import the action by its name, from a folder that the pattern leaves out`
	);
}

/** Whether a text still has a path in quotes that may lead to an action's old file. */
function mentions(path: string, text: string, action: string, find: Resolve): boolean {
	return text
		.split(/["'`?]/)
		.filter((part) => part.endsWith(`/${basename(action)}`))
		.some((specifier) => (find(path, specifier) ?? action) === action);
}
