import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar, type ParsedTarFileItem } from 'nanotar';
import semver from 'semver';
import { portable_path } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { ESLINT_PLUGIN, FOLDER, PRETTIER_PLUGIN, TESTING, TOOLS } from './names.ts';
import type { Project } from './project.ts';
import { is_fork, is_fork_spec } from './versions.ts';
import { find_dependency } from './workspace.ts';

const PACKAGES = ['svelte', TOOLS, PRETTIER_PLUGIN, ESLINT_PLUGIN, TESTING];
const MANIFEST = 'package/package.json';

interface Manifest {
	name: string;
	version: string;
	dependencies?: Record<string, string>;
	peerDependencies?: Record<string, string>;
}

export interface Tarball extends Manifest {
	bytes: Buffer;
	/** Tells one build from another. */
	hash: string;
}

/** The package that a file is named after: `svelte-5.63.100.tgz` gives `svelte`. */
function package_of(file: string): string | undefined {
	const name = /^(.+?)-\d+\.\d+\.\d+.*\.tgz$/.exec(basename(file))?.[1];
	return PACKAGES.find((each) => each === name);
}

function list_tarballs(folder: string): string[] {
	if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
	return readdirSync(folder)
		.filter(package_of)
		.map((file) => join(folder, file));
}

/** Two packs of one build may differ in the order of their files, and of the manifest's keys. */
function hash_of(files: ParsedTarFileItem[], manifest: Manifest): string {
	const sorted = (_: string, value: unknown): unknown =>
		value?.constructor === Object
			? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
			: value;

	const hash = createHash('sha256').update(JSON.stringify(manifest, sorted));
	for (const { name, data } of files.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
		if (name !== MANIFEST) hash.update(name).update(data ?? '');
	}
	return hash.digest('hex').slice(0, 8);
}

function read_tarball(path: string): Tarball {
	const bytes = readFileSync(path);
	let manifest: Manifest | undefined;
	let files: ParsedTarFileItem[] = [];
	try {
		files = parseTar(gunzipSync(bytes));
		manifest = JSON.parse(files.find(({ name }) => name === MANIFEST)!.text);
	} catch {
		// Reported below.
	}

	if (!manifest || manifest.name !== package_of(path) || !semver.valid(manifest.version))
		throw new Refusal({ path }, `this is not a tarball of ${package_of(path)}. Pack it again`);
	return { ...manifest, bytes, hash: hash_of(files, manifest) };
}

function is_whole(path: string): boolean {
	try {
		gunzipSync(readFileSync(path));
		return true;
	} catch {
		return false;
	}
}

/** The folder of the tarball that the app's `svelte` comes from. */
function current_folder({ draft, root, users }: Project): string | undefined {
	for (const folder of users) {
		const spec = find_dependency(draft, folder, 'svelte')?.spec ?? '';
		if (spec.endsWith('.tgz') && is_fork_spec(spec))
			return dirname(resolve(folder, spec.replace(/^file:/, '')));
	}
	// `npm install svelte@latest` has replaced the spec, and left the copy.
	return existsSync(join(root, FOLDER)) ? join(root, FOLDER) : undefined;
}

/** Reads our packages from a folder, and copies into the app those that it comes to depend on. */
export class Tarballs {
	#project: Project;
	#folder: string;
	#read = new Map<string, Tarball>();
	#copies = new Set<string>();

	constructor(project: Project, from: string | undefined) {
		const folder = from ?? current_folder(project);
		if (folder === undefined) {
			const reason = 'pass --from with the folder of tarballs that `npm run pack` writes';
			throw new Refusal({ path: project.root }, reason);
		}
		this.#project = project;
		this.#folder = resolve(folder);
	}

	/** The newest one, if the folder holds several. */
	get(name: string): Tarball {
		const tarball =
			this.#read.get(name) ??
			list_tarballs(this.#folder)
				.filter((path) => package_of(path) === name)
				.map(read_tarball)
				.filter(({ version }) => name !== 'svelte' || is_fork(version))
				.sort((a, b) => semver.rcompare(a.version, b.version))[0];

		if (!tarball) {
			const reason = `there is no tarball of our ${name} here. Pass --from with the folder that \`npm run pack\` writes`;
			throw new Refusal({ path: this.#folder }, reason);
		}
		this.#read.set(name, tarball);
		return tarball;
	}

	/** The spec by which the package in `folder` refers to the app's copy. */
	spec(name: string, folder: string): string {
		const { version, bytes, hash } = this.get(name);
		// Lockfiles and caches go by the name, so another build of one version needs another name.
		const path = join(this.#project.root, FOLDER, `${name}-${version}-${hash}.tgz`);

		if (!this.#copies.has(path) && !is_whole(path)) {
			const before = existsSync(path) ? undefined : null;
			this.#project.draft.add([{ path, before, after: bytes }]);
		}
		this.#copies.add(path);
		return `file:${folder === this.#project.root ? './' : ''}${portable_path(folder, path)}`;
	}
}

const GIT_FILES = {
	'.gitignore': '# Commit this folder: every install needs it.\n!*\n',
	'.gitattributes': '# A rule such as `* text eol=lf` would damage these.\n*.tgz binary\n'
};

/** Drops the copies that no package depends on, and has git keep the others as they are. */
export function tidy_tarballs({ draft, root, members }: Project): void {
	const used = members
		.flatMap((folder) => PACKAGES.map((name) => find_dependency(draft, folder, name)?.spec ?? ''))
		.filter((spec) => spec.includes(`${FOLDER}/`))
		.map((spec) => basename(spec));

	const copies = list_tarballs(join(root, FOLDER));
	draft.obsolete.push(...copies.filter((path) => !used.includes(basename(path))));

	for (const [name, text] of Object.entries(GIT_FILES)) {
		const path = join(root, FOLDER, name);
		if (used.length === 0) draft.write(path, null);
		else if (!draft.has(path)) draft.write(path, text);
	}
}

/** The folder's own `.gitignore` cannot help if a rule such as `.*` hides the whole folder. */
export function warn_if_ignored({ draft, root }: Project): void {
	if (spawnSync('git', ['check-ignore', '--quiet', `${FOLDER}/`], { cwd: root }).status !== 0)
		return;
	const message = `git ignores ${FOLDER}, which every install needs. Add this line:`;
	draft.ask({ path: join(root, '.gitignore') }, message, `!/${FOLDER}/`);
}
