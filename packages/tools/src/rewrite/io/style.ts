// What a rewrite makes has to pass the project's own Prettier and ESLint.
import { join, resolve } from 'node:path';
import type { Change } from '../change.ts';
import { NO_EXPLICIT_ANY } from '../move/any.ts';
import { find_root, import_from, in_project } from './project.ts';

interface Prettier {
	getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
	resolveConfig(path: string, options: object): Promise<object | null>;
	check(text: string, options: object): Promise<boolean>;
	format(text: string, options: object): Promise<string>;
}

/**
 * Formats a host, which is the first of `changes`, and its new files, provided that the host was
 * formatted. Otherwise the change would drown in others.
 */
export async function format_changes<T extends Change>(changes: T[]): Promise<T[]> {
	const [host] = changes;
	const root = host && find_root(host.path);
	const prettier = root && (await import_from<Prettier>(root, 'prettier'));
	if (!prettier) return changes;

	const paths = changes.map(({ path }) => resolve(path));
	const options_of = async (filepath: string) => ({
		...(await prettier.resolveConfig(filepath, { editorconfig: true })),
		filepath
	});

	return in_project(root, async () => {
		const ignorePath = ['.gitignore', '.prettierignore'].map((name) => join(root, name));
		if ((await prettier.getFileInfo(paths[0], { ignorePath, resolveConfig: false })).ignored)
			return changes;

		// A Prettier without our plugin cannot read the host, but can read what is left of it.
		const was_formatted = await options_of(paths[0])
			.then((options) => host.before === null || prettier.check(host.before, options))
			.catch(() => undefined);
		if (was_formatted === false) return changes;

		const formatted: T[] = [];
		for (const [i, change] of changes.entries()) {
			let { after } = change;
			try {
				if (typeof after === 'string')
					after = await format_twice(prettier, after, await options_of(paths[i]));
			} catch (error) {
				const [reason] = String(error).split('\n');
				if (was_formatted) console.warn(`Prettier could not format ${change.path}: ${reason}`);
			}
			formatted.push({ ...change, after });
		}
		return formatted;
	});
}

/** For some markup, Prettier's check rejects what its first pass wrote. */
async function format_twice(prettier: Prettier, text: string, options: object): Promise<string> {
	return prettier.format(await prettier.format(text, options), options);
}

interface ESLint {
	calculateConfigForFile(path: string): Promise<{ rules?: Record<string, unknown[]> } | undefined>;
}

/** Whether the project's ESLint reports the type `any` in a file. */
export async function bans_any(file: string): Promise<boolean> {
	const [path, root] = [resolve(file), find_root(file)];
	const eslint = await import_from<{ ESLint: new (options: object) => ESLint }>(root, 'eslint');
	if (!eslint) return false;

	try {
		const config = await in_project(root, () =>
			new eslint.ESLint({ cwd: root }).calculateConfigForFile(path)
		);
		return ![undefined, 0, 'off'].includes(config?.rules?.[NO_EXPLICIT_ANY]?.[0] as string);
	} catch {
		// With no configuration that works, ESLint checks nothing.
		return false;
	}
}
