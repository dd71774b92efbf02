export type Manifest = Record<string, unknown> & { version: string };

/** The fields in which our package has to be upstream's. */
const MIRRORED = ['engines', 'module', 'main', 'types', 'exports', 'imports', 'dependencies'];

/** 5.63.0 gives 5.63.100, which no stock release has. A prerelease would fail peer ranges. */
export function fork_version(upstream: string, revision = 0): string {
	const [major, minor, patch] = upstream.split('.');
	return `${major}.${minor}.${(Number(patch) + 1) * 100 + revision}`;
}

/** Our manifest for a release of upstream. The revision starts again at 0 when the release changes. */
export function mirror(ours: Manifest, theirs: Manifest): Manifest {
	const revision = Number(ours.version.split('.')[2]) % 100;
	const is_same = fork_version(theirs.version, revision) === ours.version;

	return {
		...ours,
		version: is_same ? ours.version : fork_version(theirs.version),
		...Object.fromEntries(MIRRORED.map((field) => [field, theirs[field]]))
	};
}
