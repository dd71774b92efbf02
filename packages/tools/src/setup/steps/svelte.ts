import { join } from 'node:path';
import semver from 'semver';
import { manifest_of, PNPM_WORKSPACE } from '../../rewrite/io/workspace.ts';
import { shown } from '../../rewrite/io/project.ts';
import { Refusal } from '../../rewrite/refusal.ts';
import { locked_versions, unlock_fork, unlock_pnpm } from '../lockfiles.ts';
import { manager_version } from '../manager.ts';
import type { Project } from '../project.ts';
import type { Tarballs } from '../tarballs.ts';
import { installed_version, is_fork_spec, lowest_version, stock_version } from '../versions.ts';
import { find_dependency, range_of, type Setting } from '../workspace.ts';
import { add_package } from './dependencies.ts';

/** npm reads a path in an override from each dependent's folder. This names the root's spec. */
const SAME_AS_ROOT = '$svelte';

function override_settings(root: string) {
	return {
		overrides: [manifest_of(root), ['overrides', 'svelte']],
		resolutions: [manifest_of(root), ['resolutions', 'svelte']],
		pnpm_manifest: [manifest_of(root), ['pnpm', 'overrides', 'svelte']],
		pnpm_workspace: [join(root, PNPM_WORKSPACE), ['overrides', 'svelte']],
		pnpm_rules: [join(root, PNPM_WORKSPACE), ['overrides', 'rules', 'svelte']]
	} satisfies Record<string, Setting>;
}

/** Where the app's package manager reads overrides. */
function override_setting({ draft, root, manager }: Project): Setting {
	const { overrides, resolutions, pnpm_manifest, pnpm_workspace, pnpm_rules } =
		override_settings(root);
	const is_used = ([path, keys]: Setting): boolean => !!draft.get(path, keys.slice(0, -1));

	if (manager === 'npm') return overrides;
	if (manager === 'yarn') return resolutions;
	// Bun and pnpm read only one of their lists, so a new one would hide that of the app.
	if (manager === 'bun') return [overrides, resolutions].find(is_used) ?? overrides;

	// pnpm 12 also takes them as `overrides.rules`, beside the setting `overrides.unused`.
	const { rules, unused } = Object(draft.get(pnpm_rules[0], ['overrides']));
	if (typeof rules === 'object' || ['warn', 'ignore'].includes(unused)) return pnpm_rules;

	const pinned = draft.get(manifest_of(root), ['packageManager']);
	const version = semver.coerce(String(pinned ?? manager_version(manager, root)));
	if (!version || version.major >= 11) return pnpm_workspace;
	if (semver.lt(version, '10.5.0')) return pnpm_manifest;
	return [pnpm_manifest, resolutions].find(is_used) ?? pnpm_workspace;
}

function check_versions(project: Project, ours: string): void {
	const { draft, root, users } = project;
	const base = stock_version(ours);
	const current = locked_versions(project);
	const lowest: string[] = [];

	for (const folder of users) {
		const dependency = find_dependency(draft, folder, 'svelte');
		if (!dependency) continue;

		const range = range_of(draft, root, 'svelte', dependency.spec);
		if (semver.validRange(range) && !semver.intersects(range, `>=${semver.major(base)}`)) {
			const reason = `templates need Svelte 5, and this package asks for ${range}. Upgrade it with \`npx sv migrate svelte-5\``;
			throw new Refusal({ path: manifest_of(folder) }, reason);
		}
		const installed = installed_version(root, folder, 'svelte');
		if (installed) current.push(installed);

		// With nothing installed or locked, the app would get the newest release of its range.
		const version = lowest_version(range);
		if (version) (semver.gtr(base, range) ? current : lowest).push(version);
	}

	const [newest] = semver.rsort(
		[...current, ...lowest].filter(
			(version) => semver.gt(stock_version(version), base) || semver.gt(version, ours)
		)
	);
	if (newest) {
		draft.warnings.push(
			`This downgrades Svelte from ${newest} to ${ours}, which is based on ${base}. Code that needs a newer release will break.`
		);
	}

	// Some tools bring a Svelte 4 of their own.
	const same_major = current.filter((version) => semver.major(version) === semver.major(base));
	const [oldest] = semver.sort(same_major.map(stock_version));
	if (oldest && semver.lt(oldest, base)) {
		draft.warnings.push(
			`This upgrades Svelte from ${oldest} to ${base}, which ours is based on. A newer release may bring new warnings, as of deprecated syntax.`
		);
	}
}

const PUBLISHED_FIELDS = ['dependencies', 'optionalDependencies'];
const PEER = ['peerDependencies', 'svelte'];

/** A library's `dependencies` are published, and its users have no file at our tarball's path. */
function move_to_peers({ draft, originals }: Project, folder: string): void {
	const path = manifest_of(folder);
	const dependency = find_dependency(draft, folder, 'svelte', PUBLISHED_FIELDS);
	const is_library = ['exports', 'svelte', 'files'].some((field) => draft.get(path, [field]));
	if (!dependency || !is_library || draft.get(path, ['private'])) return;

	const { keys, spec } = dependency;
	const range = is_fork_spec(spec) ? originals.get(path, keys) : spec;
	if (range && !draft.get(path, PEER)) originals.replace(path, PEER, range);
	originals.replace(path, keys, null);
	draft.warnings.push(
		`${shown(path)} can be published, so svelte moves from ${keys[0]} to peerDependencies, and ours goes into devDependencies.`
	);
}

export function add_svelte(project: Project, tarballs: Tarballs): void {
	const { originals, root, users, manager } = project;
	check_versions(project, tarballs.get('svelte').version);
	for (const folder of users) {
		move_to_peers(project, folder);
		add_package(project, tarballs, folder, 'svelte');
	}

	// A package that depends on Svelte, and not as a peer, would get a second runtime.
	const spec = manager === 'npm' ? SAME_AS_ROOT : tarballs.spec('svelte', root);
	originals.replace(...override_setting(project), spec);
	if (manager === 'pnpm') unlock_pnpm(project, spec);
}

/** `base` is the stock release that the app's code has been compiled by. */
export function remove_svelte(project: Project, base: string): void {
	const { draft, originals, root, members } = project;

	/** The original spec, unless that is one of ours or would be a downgrade. */
	function stock_spec(original: string | undefined): string | undefined {
		if (original === undefined || is_fork_spec(original)) return undefined;
		if (!originals.restore_catalog('svelte', original)) return undefined;
		const range = range_of(draft, root, 'svelte', original);
		if (!semver.validRange(range) || !semver.gtr(base, range)) return original;

		const spec = semver.valid(range) ? base : `^${base}`;
		draft.warnings.push(
			`Going back to svelte ${range} would be a downgrade, so it is now ${spec}.`
		);
		return spec;
	}

	for (const folder of members) {
		const dependency = find_dependency(draft, folder, 'svelte');
		if (!dependency || !is_fork_spec(dependency.spec)) continue;

		const original = originals.get(manifest_of(folder), dependency.keys);
		const spec = original === null ? null : (stock_spec(original) ?? `^${base}`);
		originals.restore(manifest_of(folder), dependency.keys, spec);

		for (const keys of PUBLISHED_FIELDS.map((field) => [field, 'svelte'])) {
			if (!originals.undo(manifest_of(folder), keys)) continue;
			const moved = originals.get(manifest_of(folder), keys) ?? undefined;
			draft.set(manifest_of(folder), keys, stock_spec(moved) ?? `^${base}`);
			originals.undo(manifest_of(folder), PEER);
		}
	}

	for (const [path, keys] of Object.values(override_settings(root))) {
		const spec = draft.get(path, keys);
		const original = originals.get(path, keys);
		const is_ours = spec === SAME_AS_ROOT ? original !== undefined : is_fork_spec(String(spec));
		if (is_ours) originals.restore(path, keys, stock_spec(original ?? undefined) ?? null);
	}

	unlock_fork(project);
}
