import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseSyml } from '@yarnpkg/parsers';
import semver from 'semver';
import { parseAllDocuments } from 'yaml';
import { TOOLS } from './names.ts';
import type { Project } from './project.ts';
import { is_fork, is_fork_spec, stock_version } from './versions.ts';

const NPM_LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json'];
export const LOCKFILES = [...NPM_LOCKFILES, 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb'];

interface NpmEntry {
	path: string;
	key: string;
	name: string;
	version: string;
}

function npm_entries({ draft, root }: Project): NpmEntry[] {
	return NPM_LOCKFILES.map((name) => join(root, name)).flatMap((path) =>
		Object.entries(draft.get(path, ['packages']) ?? {})
			.filter(([key, entry]) => key.includes('node_modules/') && semver.valid(entry.version))
			.map(([key, { version }]) => ({
				path,
				key,
				name: key.split('node_modules/').at(-1)!,
				version
			}))
	);
}

/** The version of Svelte in one entry of `yarn.lock`. Yarn's parser reads the format of Yarn 1 too. */
function svelte_in_yarn(entry: string): string | null {
	if (!entry.includes('svelte@')) return null;

	try {
		// The header makes the parser choose the old format, which has no colon after `version`.
		const is_classic = !entry.includes('  version:');
		const [[key, { version }]] = Object.entries(
			parseSyml(is_classic ? `# yarn lockfile v1\n${entry}` : entry)
		);
		return key.startsWith('svelte@') ? semver.valid(version) : null;
	} catch {
		// Yarn reports a damaged lockfile when it installs.
		return null;
	}
}

/** Yarn ends each entry with an empty line. Joined again, the entries are the file. */
function yarn_entries(text: string): string[] {
	return text.split(/(?<=\n\r?\n)/);
}

/** Each locked package of pnpm or Bun, as `svelte@5.63.0`. Old pnpm has `/svelte@5.63.0(peer@1.0.0)`. */
function package_ids({ draft, root, manager }: Project): string[] {
	if (manager === 'bun') {
		const packages = draft.get(join(root, 'bun.lock'), ['packages']) ?? {};
		return Object.values(packages).map((entry) => String(entry[0]));
	}

	return parseAllDocuments(draft.read(join(root, 'pnpm-lock.yaml')).text)
		.flatMap((document) => Object.keys(document.toJS()?.packages ?? {}))
		.map((key) => key.split('(')[0].replace(/^\//, ''));
}

/** The versions of Svelte that an install would bring. */
export function locked_versions(project: Project): string[] {
	const { draft, root, manager } = project;
	if (manager === 'npm')
		return npm_entries(project).flatMap(({ name, version }) => (name === 'svelte' ? version : []));

	if (manager === 'yarn') {
		const { text } = draft.read(join(root, 'yarn.lock'));
		return yarn_entries(text).flatMap((entry) => svelte_in_yarn(entry) ?? []);
	}

	return package_ids(project).flatMap((id) => {
		const [name, version] = id.split('@');
		return name === 'svelte' ? (semver.valid(version) ?? []) : [];
	});
}

/**
 * pnpm 12 rejects a lockfile in which a package from the registry depends on a tarball that no
 * override names. This drops such stale lines, and pnpm resolves those dependencies again.
 */
export function unlock_pnpm({ draft, root }: Project, current_spec = ''): void {
	const path = join(root, 'pnpm-lock.yaml');
	const { text } = draft.read(path);
	if (!text.includes('svelte: file:') && !text.includes('svelte@file:')) return;

	const documents = parseAllDocuments(text);
	if (documents.some(({ errors }) => errors.length > 0)) return;

	let is_stale = false;
	for (const document of documents) {
		// pnpm installs a missing peer at a version that it has locked, and no registry has ours.
		for (const key of current_spec ? [] : Object.keys(document.toJS()?.packages ?? {})) {
			const keys = ['packages', key, 'version'];
			const version = semver.valid(String(document.getIn(keys)));
			if (!key.startsWith('svelte@') || !version || !is_fork(version)) continue;
			document.setIn(keys, stock_version(version));
			is_stale = true;
		}

		for (const key of Object.keys(document.toJS()?.snapshots ?? {})) {
			for (const field of ['dependencies', 'optionalDependencies']) {
				const keys = ['snapshots', key, field, 'svelte'];
				// Peers follow in brackets: `file:svelte-5.63.100.tgz(a@1.0.0)`.
				const [spec] = String(document.getIn(keys)).split('(');
				if (is_fork_spec(spec) && basename(spec) !== basename(current_spec))
					is_stale = document.deleteIn(keys);
			}
		}
	}

	const options = { lineWidth: 0, flowCollectionPadding: false };
	if (is_stale) draft.write(path, documents.map((each) => each.toString(options)).join(''));
}

/** Our version satisfies a range such as `^5.0.0`, so npm and Yarn would keep what they have locked. */
export function unlock_fork(project: Project): void {
	const { draft, root } = project;
	unlock_pnpm(project);

	// The tools ask for our version as a peer, even while npm is removing them.
	const entries = npm_entries(project);
	const ours = entries.filter(
		({ name, version }) => name === TOOLS || (name === 'svelte' && is_fork(version))
	);
	for (const { path, key } of entries) {
		// npm never drops an entry whose parent is gone.
		if (ours.some((each) => `${key}/`.startsWith(`${each.key}/`)))
			draft.unset(path, ['packages', key]);
	}

	const path = join(root, 'yarn.lock');
	if (!draft.has(path)) return;
	const kept = yarn_entries(draft.read(path).text).filter((entry) => {
		const version = svelte_in_yarn(entry);
		return !version || !is_fork(version);
	});
	draft.write(path, kept.join(''));
}

/** With no lockfile npm goes by what is installed, and keeps our Svelte unless these are deleted. */
export function folders_that_pin_fork({ root, manager }: Project): string[] {
	if (manager !== 'npm' || NPM_LOCKFILES.some((name) => existsSync(join(root, name)))) return [];
	return ['svelte', TOOLS].map((name) => join(root, 'node_modules', name));
}
