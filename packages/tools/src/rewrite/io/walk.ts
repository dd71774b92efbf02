import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Whether `path` is `folder`, or below it. */
export function is_within(folder: string, path: string): boolean {
	const route = relative(folder, path);
	return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

export function entries_of(folder: string): string[] {
	return readdirSync(folder)
		.sort()
		.map((name) => join(folder, name));
}

/** What a path leads to. A link may lead nowhere, or to itself. */
export function follow(path: string) {
	return existsSync(path) ? statSync(path) : undefined;
}

const NEVER_SOURCE = ['node_modules', '.git', '.svelte-kit'];

/** `.vercel` beside `package.json` is a tool's, and `src/routes/.well-known` is the project's. */
function belongs_to_a_tool(folder: string): boolean {
	const name = basename(folder);
	const is_at_top = existsSync(join(dirname(folder), 'package.json'));
	return name.startsWith('.') && name !== '.storybook' && is_at_top;
}

export interface Sources {
	/** Each once, by its real path, from which its imports resolve. */
	files: string[];
	/** Folders of tools, and links into installed packages. */
	foreign: string[];
	/** The real path of whatever a link leads to. */
	linked: Set<string>;
}

/** The project's own files below a folder, in order. Links are followed. */
export function list_sources(start: string, skips?: (folder: string) => boolean): Sources {
	const top = realpathSync(start);
	const sources: Sources = { files: [], foreign: [], linked: new Set() };
	const seen = new Set<string>();

	function visit(path: string): void {
		const stats = follow(path);
		if (!stats || (path !== top && NEVER_SOURCE.includes(basename(path)))) return;

		const real = realpathSync(path);
		if (real !== path) sources.linked.add(real);
		if (seen.has(real) || (path !== top && is_within(real, top))) return;
		seen.add(real);

		const is_installed = relative(top, real).split(sep).includes('node_modules');
		if (is_installed || (path !== top && stats.isDirectory() && belongs_to_a_tool(path))) {
			sources.foreign.push(path);
		} else if (stats.isDirectory()) {
			if (!skips?.(real)) entries_of(real).forEach(visit);
		} else if (stats.isFile()) {
			sources.files.push(real);
		}
	}

	visit(top);
	return sources;
}
