// Updates the files that import an action, once it is ejected.
import { basename } from 'node:path';
import { redirect_imports } from '../actions/importers.ts';
import type { Change } from '../change.ts';
import type { Resolve } from '../inline/paths.ts';
import { attempt_each, refuse } from '../refusal.ts';
import { create_resolver } from './aliases.ts';
import type { Flags } from './command.ts';
import { decode } from './disk.ts';
import { imports_by_pattern } from './importers.ts';
import { find_root, shown } from './project.ts';
import { config_for } from './settings.ts';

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

/**
 * `specifiers` maps the path of each action to the name of its new module. `written` lists those
 * that the user wrote as files, which any file may name.
 */
export async function update_importers(
	inputs: Input[],
	specifiers: Map<string, string>,
	written: string[],
	flags: Flags
): Promise<Result> {
	const result: Result = { changes: [], notes: [] };
	const names = [...specifiers.keys()].map((path) => basename(path));
	const resolvers = new Map<string, Resolve>();

	await attempt_each(inputs, async ({ path, origin, bytes }) => {
		const text = bytes.toString();
		const may_have_pattern = written.length > 0 && LOADS_FILES.test(text);
		if (!may_have_pattern && !names.some((name) => text.includes(name))) return;

		const root = find_root(origin);
		const find =
			resolvers.get(root) ?? (await create_resolver(origin, await config_for(origin, flags)));
		resolvers.set(root, find);

		const after = redirect_imports(origin, text, specifiers, find);
		if (after !== text) result.changes.push({ path, before: decode(origin, bytes), after });

		for (const action of written) {
			check_patterns({ path: origin, text }, action, find);
			if (!mentions(origin, after, action, find)) continue;

			const fix = `Import that action from ${specifiers.get(action)}`;
			result.notes.push(`${shown(path)} mentions ${basename(action)}. ${fix}`);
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

/** Whether a text still has a path in quotes that may lead to an action's old file. */
function mentions(path: string, text: string, action: string, find: Resolve): boolean {
	return text
		.split(/["'`?]/)
		.filter((part) => part.endsWith(`/${basename(action)}`))
		.some((specifier) => (find(path, specifier) ?? action) === action);
}
