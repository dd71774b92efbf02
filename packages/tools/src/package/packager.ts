// Runs the project's own `@sveltejs/package` on a copy of the library.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { Refusal } from '../rewrite/refusal.ts';
import { read_files, type Files } from './files.ts';
import type { Library } from './library.ts';
import { read_manifest } from './manifest.ts';
import { read_places } from './tsconfig.ts';

export interface Packager {
	build(options: object): Promise<void>;
}

const NAME = '@sveltejs/package';
const COPY = '__ejected__';

export async function load_packager(root: string): Promise<Packager> {
	// With a broken manifest, Node would find no package at all.
	read_manifest(root);

	const manifest = join(root, 'package.json');
	let folder;
	try {
		folder = dirname(createRequire(manifest).resolve(`${NAME}/package.json`));
	} catch {
		throw new Refusal({ path: manifest }, `${NAME} is not installed. Add it to devDependencies`);
	}

	// Its command is all that it exports, and that cannot be told of another project's folder.
	try {
		return await import(pathToFileURL(join(folder, 'src/index.js')).href);
	} catch (error) {
		const reason = `${NAME} cannot be loaded on Node ${process.versions.node}`;
		throw new Refusal({ path: manifest }, `${reason}: ${(error as Error).message}`);
	}
}

function is_running(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}

/** Each process has a folder of its own, so that a build can run beside a watcher. */
function make_copy_folder({ out_dir }: Library): string {
	const parent = join(out_dir, COPY);
	mkdirSync(parent, { recursive: true });

	for (const name of readdirSync(parent)) {
		const is_left_over = Number(name) === process.pid || !is_running(Number(name));
		if (is_left_over) rmSync(join(parent, name), { recursive: true, force: true });
	}
	return join(parent, String(process.pid));
}

function write(path: string, content: string | Buffer): void {
	mkdirSync(dirname(path), { recursive: true });
	writeFileSync(path, content);
}

/** The project's own, but TypeScript looks for each file in the copy first. */
function tsconfig_for(tsconfig: string, root: string, in_copy: (path: string) => string): string {
	const { paths, root_dirs, exclude } = read_places(tsconfig);
	const both = Object.entries(paths).map(([name, targets]) => [
		name,
		targets.flatMap((target) => [in_copy(target), target])
	]);
	return JSON.stringify({
		extends: tsconfig,
		compilerOptions: {
			paths: Object.fromEntries(both),
			rootDirs: [in_copy(root), root, ...root_dirs]
		},
		exclude: exclude.map(in_copy)
	});
}

/** Returns what `work` prints, and prints none of it. */
async function capture_console(work: () => Promise<void>): Promise<string[]> {
	const { log, warn } = console;
	const printed: string[] = [];
	console.log = console.warn = (...args) => void printed.push(format(...args));
	try {
		await work();
		return printed;
	} finally {
		Object.assign(console, { log, warn });
	}
}

/**
 * Packages `files` as if the input held them. Returns what belongs in the output, and what
 * svelte-package has to say. `files` are preprocessed already.
 */
export async function run_packager(
	library: Library,
	files: Files,
	types: boolean
): Promise<{ files: Files; messages: string[] }> {
	const { root, input, output, tsconfig, extensions, preprocess, aliases, packager } = library;

	// The copy is laid out as the project is, so each relative path comes out the same. It is nested
	// so deep that a path which leaves the project, as `--output ../dist` does, stays in `folder`.
	const folder = make_copy_folder(library);
	const route = [input, output].flatMap((path) => relative(root, path).split(sep));
	const ups = route.filter((part) => part === '..');
	const copy = join(folder, ...ups.map(() => '_'));
	const in_copy = (path: string): string => join(copy, relative(root, path));
	const name_originals = (text: string): string => text.replaceAll(copy + sep, '');

	try {
		mkdirSync(in_copy(input), { recursive: true });
		for (const [name, content] of files) write(join(in_copy(input), name), content);
		write(join(copy, 'package.json'), JSON.stringify(read_manifest(root)));

		// A `jsconfig.json` has other defaults than a `tsconfig.json`, and so keeps its name.
		const own =
			tsconfig &&
			join(copy, basename(tsconfig).startsWith('js') ? 'jsconfig.json' : 'tsconfig.json');
		if (own) write(own, tsconfig_for(tsconfig, root, in_copy));

		const alias = Object.fromEntries(aliases.map(([name, path]) => [name, in_copy(path)]));
		const options = {
			cwd: copy,
			input: in_copy(input),
			output: in_copy(output),
			types,
			tsconfig: own,
			// With any list of preprocessors, it takes `lang="scss"` and the like off the tags.
			config: { extensions, preprocess: preprocess && [], alias, kit: { alias } }
		};

		const messages = await capture_console(() => packager.build(options));
		return { files: read_files(in_copy(output)), messages: messages.map(name_originals) };
	} catch (error) {
		if (!(error instanceof Error) || error instanceof Refusal) throw error;
		throw new Refusal({ path: input }, `${NAME} failed: ${name_originals(error.message)}`);
	} finally {
		rmSync(folder, { recursive: true, force: true });
	}
}
