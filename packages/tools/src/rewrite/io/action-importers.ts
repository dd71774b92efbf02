// Updates the files that import an action, once it is ejected.
import { basename, dirname, join } from 'node:path';
import { redirect_imports } from '../actions/importers.ts';
import type { Change } from '../change.ts';
import type { Resolve } from '../inline/paths.ts';
import { attempt_each, refuse } from '../refusal.ts';
import { create_resolvers } from './aliases.ts';
import type { Flags } from './command.ts';
import { decode } from './disk.ts';
import { imports_by_pattern, mentions } from './importers.ts';
import { redirect_manifest } from './packages.ts';
import { find_root, shown } from './project.ts';
import { manifest_of } from './workspace.ts';

/** A file as it is once the templates have moved. */
export interface Input {
	path: string;
	/** Where it is in the project. For a copy this differs from `path`. */
	origin: string;
	bytes: Buffer;
	/** Whether it was made of a template. */
	is_new: boolean;
}

export interface Result {
	changes: Change[];
	notes: string[];
}

const LOADS_FILES = /import\.meta\.glob|import\s*\(|require\s*[.(]/;

export interface EjectedAction {
	/** Where the action's file was in the project. */
	origin: string;
	/** The name of its new module, and the name by which an import finds that. */
	module: string;
	specifier: string;
	/** Whether it was made of a template, so that only its host can name it. */
	is_new: boolean;
}

/** The new text of each `package.json` that names an action, by its path in the project. */
function update_manifests(inputs: Input[], actions: EjectedAction[]): Map<string, string> {
	const manifests = new Map<string, string>();
	for (const { origin, module } of actions) {
		const root = find_root(origin);
		const path = manifest_of(root);
		const input = inputs.find((each) => each.origin === path);
		if (!input) continue;

		const text = manifests.get(path) ?? decode(path, input.bytes);
		manifests.set(
			path,
			redirect_manifest({ path, text }, root, origin, join(dirname(origin), module))
		);
	}
	return manifests;
}

export async function update_importers(
	inputs: Input[],
	actions: EjectedAction[],
	flags: Flags
): Promise<Result> {
	const result: Result = { changes: [], notes: [] };
	const specifiers = new Map(actions.map(({ origin, specifier }) => [origin, specifier]));
	const names = actions.map(({ origin }) => basename(origin));
	const written = actions.filter(({ is_new }) => !is_new);

	// An import that goes through `exports` leads to the new module with no change.
	const manifests = update_manifests(inputs, written);
	const resolver_for = create_resolvers(flags, manifests);

	await attempt_each(inputs, async ({ path, origin, bytes }) => {
		const text = bytes.toString();
		const change = (after: string): void => {
			if (after !== text) result.changes.push({ path, before: decode(origin, bytes), after });
		};
		if (manifests.has(origin)) return change(manifests.get(origin)!);

		const may_have_pattern = written.length > 0 && LOADS_FILES.test(text);
		if (!may_have_pattern && !names.some((name) => text.includes(name))) return;

		const find = await resolver_for(origin);
		const after = redirect_imports(origin, text, specifiers, find);
		change(after);

		for (const action of written) {
			check_patterns({ path: origin, text }, action.origin, find);
			if (!mentions({ path: origin, text: after }, action.origin, find)) continue;

			const fix = `Import that action from ${action.specifier}`;
			result.notes.push(`${shown(path)} mentions ${basename(action.origin)}. ${fix}`);
		}
	});
	return result;
}

function check_patterns(file: { path: string; text: string }, action: string, find: Resolve): void {
	if (!imports_by_pattern(file, action, find)) return;

	const at = file.text.search(LOADS_FILES);
	const reason = `a pattern here may import ${shown(action)}, and would get a component in place of that action`;
	refuse(
		file,
		Math.max(at, 0),
		`${reason}. Import the action by its name, from a folder that the pattern leaves out`
	);
}
