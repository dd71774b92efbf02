import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

export function portable_path(from: string, to: string): string {
	return relative(from, to).replaceAll(sep, '/');
}

/** A path as messages show it. */
export function shown(path: string): string {
	return portable_path('.', path) || '.';
}

/** Whether `path` is `folder`, or below it. */
export function is_within(folder: string, path: string): boolean {
	const route = relative(folder, path);
	return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** A folder and each one above it, from the inside out. */
export function folders_above(folder: string): string[] {
	return folder === dirname(folder) ? [folder] : [folder, ...folders_above(dirname(folder))];
}

/** The nearest folder with a `package.json`, or else the file's own. */
export function find_root(file: string): string {
	const start = dirname(resolve(file));
	return folders_above(start).find((folder) => existsSync(join(folder, 'package.json'))) ?? start;
}

/** The project's own copy of a package, if it has one. */
export async function import_from<T>(folder: string, name: string): Promise<T | undefined> {
	let path;
	try {
		path = createRequire(join(folder, 'package.json')).resolve(name);
	} catch {
		return undefined;
	}
	const module = (await import(pathToFileURL(path).href)) as T & { default?: T };
	return { ...module.default, ...module };
}

/**
 * Runs a project's own tools and configuration, which expect to be in its folder. Nothing of them
 * may last: Vite sets `NODE_ENV`, after which npm would install no `devDependencies`.
 */
export async function in_project<T>(folder: string, work: () => Promise<T>): Promise<T> {
	const [cwd, env, { log }] = [process.cwd(), { ...process.env }, console];
	process.chdir(folder);
	// The standard output is for the diff.
	console.log = console.error;

	try {
		return await work();
	} finally {
		console.log = log;
		process.chdir(cwd);
		for (const key of Object.keys(process.env)) if (!(key in env)) delete process.env[key];
		Object.assign(process.env, env);
	}
}
