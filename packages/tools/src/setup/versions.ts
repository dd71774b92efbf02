import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { folders_above } from '../rewrite/io/project.ts';

/** Our patch number is (upstream's + 1) × 100 + our revision. */
const PATCH_STEP = 100;

export function is_fork(version: string): boolean {
	return semver.patch(version) >= PATCH_STEP;
}

/** The stock release that a version is, or is based on: 5.63.100 gives 5.63.0. */
export function stock_version(version: string): string {
	if (!is_fork(version)) return version;
	const { major, minor, patch } = semver.parse(version)!;
	return `${major}.${minor}.${Math.floor(patch / PATCH_STEP) - 1}`;
}

/** Whether a spec names our `svelte`, as a tarball or in git. */
export function is_fork_spec(spec: string): boolean {
	const version = /(?:^|[:/\\])svelte-(\d+\.\d+\.\d+)[^/\\]*\.tgz$/.exec(spec)?.[1];
	return version ? is_fork(version) : spec.includes('path:packages/svelte');
}

/** The lowest version that a range allows. A spec of another kind has none. */
export function lowest_version(spec: string): string | undefined {
	return semver.validRange(spec) ? semver.minVersion(spec)?.version : undefined;
}

/** The version that a package of the workspace gets when it imports `name`. */
export function installed_version(root: string, folder: string, name: string): string | undefined {
	const folders = folders_above(folder);
	const path = folders
		.slice(0, folders.indexOf(root) + 1)
		.map((each) => join(each, 'node_modules', name, 'package.json'))
		.find((each) => existsSync(each));
	return path && (JSON.parse(readFileSync(path, 'utf8')) as { version: string }).version;
}
