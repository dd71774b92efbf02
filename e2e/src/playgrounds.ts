import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { workspace, write_files } from 'harness/project';

interface Manifest {
	name: string;
	version: string;
	devDependencies: Record<string, string>;
}

const GENERATED = ['node_modules', '.git', '.svelte-kit', '.tmp', 'dist'];

export function read_manifest(folder: string): Manifest {
	return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** Copies a folder of the checkout without what was installed or built in it. */
export function copy_sources(from: string, to: string): void {
	const filter = (path: string): boolean => path === from || !GENERATED.includes(basename(path));
	cpSync(from, to, { recursive: true, filter });
}

/** Makes a playground a project of its own, which takes `svelte` from the given specifier. */
export function copy_playground(name: string, root: string, svelte: string): void {
	const source = join(workspace, 'playgrounds', name);
	copy_sources(source, root);

	// The versions of our lockfile, so that another project's release does not change the result.
	const manifest = read_manifest(source);
	const pinned = Object.entries(manifest.devDependencies)
		.filter(([, range]) => !range.startsWith('workspace:'))
		.map(([name]) => [name, read_manifest(join(source, 'node_modules', name)).version]);

	const devDependencies = { ...Object.fromEntries(pinned), svelte };
	write_files(root, { 'package.json': JSON.stringify({ ...manifest, devDependencies }) });
}
