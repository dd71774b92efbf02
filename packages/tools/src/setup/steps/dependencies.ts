import semver from 'semver';
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { TESTING, TOOLS } from '../names.ts';
import type { Project } from '../project.ts';
import type { Tarballs } from '../tarballs.ts';
import { lowest_version } from '../versions.ts';
import { DEPENDENCY_FIELDS, find_dependency, range_of } from '../workspace.ts';

/** Makes a package depend on the app's copy of one of ours. */
export function add_package(
	{ draft, originals }: Project,
	tarballs: Tarballs,
	folder: string,
	name: string
): void {
	const keys = find_dependency(draft, folder, name)?.keys ?? ['devDependencies', name];
	originals.replace(manifest_of(folder), keys, tarballs.spec(name, folder));
}

export function remove_package({ draft, members }: Project, name: string): void {
	for (const folder of members) {
		const dependency = find_dependency(draft, folder, name);
		if (dependency) draft.unset(manifest_of(folder), dependency.keys);
	}
}

/** Adds an official package that ours stood in for, unless the package or the root has it. */
export function ensure_package(project: Project, folder: string, name: string, range: string) {
	const { draft, root } = project;
	if (![folder, root].some((each) => find_dependency(draft, each, name)))
		draft.set(manifest_of(folder), ['devDependencies', name], range);
}

/** Notes official packages that ours stand in for, since the user may then remove them. */
export function remember_packages({ draft, originals, members }: Project, names: string[]): void {
	for (const folder of members) {
		for (const name of names) {
			const keys = find_dependency(draft, folder, name)?.keys;
			if (keys) originals.remember(manifest_of(folder), keys);
		}
	}
}

/**
 * Gives an official package back to each package that had it at `init`. If none has it then,
 * the one in `folder` gets `range`.
 */
export function bring_back(project: Project, name: string, folder: string, range?: string): void {
	const { draft, originals, root, members } = project;
	for (const member of members) {
		for (const keys of DEPENDENCY_FIELDS.map((field) => [field, name])) {
			const spec = originals.get(manifest_of(member), keys);
			if (!spec || [member, root].some((each) => find_dependency(draft, each, name))) continue;
			if (originals.restore_catalog(name, spec)) draft.set(manifest_of(member), keys, spec);
		}
	}
	if (range && !members.some((member) => find_dependency(draft, member, name)))
		ensure_package(project, folder, name, range);
}

/**
 * Raises the app's ranges to those that one of our plugins needs. A new major version is the user's
 * decision, so then nothing is changed and the result is `false`.
 */
export function raise_ranges(project: Project, needs: Record<string, string>): boolean {
	const { draft, originals, root, members, manager } = project;

	const outdated = members.flatMap((folder) =>
		Object.entries(needs).flatMap(([name, needed]) => {
			const dependency = find_dependency(draft, folder, name);
			const range = dependency && range_of(draft, root, name, dependency.spec);
			const lowest = range && lowest_version(range);
			if (!lowest || !semver.ltr(lowest, needed)) return [];

			const wanted = `^${lowest_version(needed)}`;
			const is_major = semver.major(lowest) !== semver.major(wanted.slice(1));
			return { path: manifest_of(folder), name, wanted, is_major, keys: dependency.keys };
		})
	);

	const majors = outdated.filter(({ is_major }) => is_major);
	for (const { path, name, wanted } of majors) {
		const message = `this ${name} is too old to work with templates. Upgrade it, and run this command again:`;
		draft.ask({ path }, message, `${manager} add -D "${name}@${wanted}"`);
	}
	if (majors.length > 0) return false;

	for (const { path, keys, wanted } of outdated) originals.replace(path, keys, wanted);
	return true;
}

/** Undoes `raise_ranges`, except where the user has changed a range since. */
export function restore_ranges({ draft, originals, members }: Project, names: string[]): void {
	for (const folder of members) {
		for (const name of names) {
			const keys = find_dependency(draft, folder, name)?.keys;
			if (keys) originals.undo(manifest_of(folder), keys);
		}
	}
}

export function add_tools(project: Project, tarballs: Tarballs): void {
	for (const folder of project.users) add_package(project, tarballs, folder, TOOLS);

	// It is for those who ask for it, and works on stock Svelte too.
	for (const folder of project.members) {
		if (find_dependency(project.draft, folder, TESTING))
			add_package(project, tarballs, folder, TESTING);
	}
}
