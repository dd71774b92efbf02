import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { Refusal } from '../refusal.ts';
import { is_system_error } from './disk.ts';
import { ignored_below, type Ignored } from './ignored.ts';
import { folders_above, is_within } from './project.ts';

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

/** A larger file is data or a bundle, unless it is a `.svelte` file. */
const MAX_SOURCE_BYTES = 16 * 2 ** 20;

const is_beside_manifest = (path: string): boolean =>
	existsSync(join(dirname(path), 'package.json'));

/** `.vercel` beside `package.json` is a tool's, and `src/routes/.well-known` is the project's. */
function belongs_to_a_tool(folder: string): boolean {
	const name = basename(folder);
	const is_known = ['.storybook', '.vitepress'].includes(name);
	return name.startsWith('.') && !is_known && is_beside_manifest(folder);
}

function is_build_output(folder: string): boolean {
	return ['dist', 'build'].includes(basename(folder)) && is_beside_manifest(folder);
}

export interface Sources {
	/** Each once, by its real path, from which its imports resolve. */
	files: string[];
	/** Folders that are not entered, since they seem to belong to a tool or an installed package. */
	third_party: string[];
	/** The real path of whatever a link leads to. */
	linked: Set<string>;
}

/**
 * The project's own files below a folder, in order, less those that git ignores. Links are followed.
 * `for_importers` enters the folders of tools, where a file may import ours, and no build output.
 */
export function list_sources(start: string, { for_importers = false } = {}): Sources {
	const top = realpathSync(start);
	if (statSync(top).isFile()) return { files: [top], third_party: [], linked: new Set() };

	const sources: Sources = { files: [], third_party: [], linked: new Set() };
	const seen = new Set<string>();

	function enter(folder: string, ignored: Ignored): void {
		let entries: string[];
		try {
			entries = entries_of(folder);
		} catch (error) {
			if (!is_system_error(error)) throw error;
			const reason = `this folder cannot be read (${error.code}). If it holds no source, add it to .gitignore`;
			throw new Refusal({ path: folder }, reason);
		}
		for (const path of entries) visit(path, ignored);
	}

	function visit(path: string, ignored: Ignored): void {
		const stats = follow(path);
		if (!stats || NEVER_SOURCE.includes(basename(path))) return;
		if (is_within(top, path) && ignored.has(path, stats.isDirectory())) return;

		const real = realpathSync(path);
		if (real !== path) sources.linked.add(real);
		if (seen.has(real) || is_within(real, top)) return;
		seen.add(real);

		// What a repository does not ignore is its own, except for another checkout in a tool's folder.
		const is_checkout = stats.isDirectory() && existsSync(join(real, '.git'));
		const is_tool = ignored.by_git
			? is_checkout &&
				folders_above(path).some((each) => !is_within(each, top) && belongs_to_a_tool(each))
			: stats.isDirectory() && belongs_to_a_tool(path);

		if (relative(top, real).split(sep).includes('node_modules') || (is_tool && !for_importers)) {
			sources.third_party.push(path);
		} else if (stats.isDirectory()) {
			if (for_importers && is_build_output(real)) return;
			enter(real, is_checkout ? ignored_below(real) : ignored);
		} else if (stats.isFile() && (stats.size <= MAX_SOURCE_BYTES || real.endsWith('.svelte'))) {
			sources.files.push(real);
		}
	}

	enter(top, ignored_below(top));
	return sources;
}
