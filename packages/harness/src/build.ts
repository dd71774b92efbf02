import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, run_ok, workspace } from './project.ts';

interface Manifest {
	scripts?: { build?: string };
}

/** What a package holds that is neither a source nor an output of its build. */
const UNRELATED = ['.tmp', 'README.md', 'node_modules', 'tests'];

/** The other packages are built against the compiler's types. */
const FIRST = 'svelte';

function hash_of(paths: string[]): string {
	const hash = createHash('sha256').update(process.env.READABLE ?? '');
	for (const path of paths) hash.update(path).update(readFileSync(path));
	return hash.digest('hex');
}

function files_in(folder: string): string[] {
	return readdirSync(folder, { withFileTypes: true })
		.filter(({ name }) => !UNRELATED.includes(name))
		.flatMap((entry) => {
			const path = join(folder, entry.name);
			return entry.isDirectory() ? files_in(path) : [path];
		})
		.sort();
}

/**
 * Builds each package whose sources, outputs or dependencies have changed since its last build here.
 * `user` is the folder of the suite that needs them.
 */
export async function build_stale_packages(user?: string): Promise<void> {
	const packages = readdirSync(join(workspace, 'packages'))
		.sort((a, b) => Number(b === FIRST) - Number(a === FIRST))
		.map((name) => join(workspace, 'packages', name))
		.filter((folder) => existsSync(join(folder, 'package.json')))
		.map((folder) => {
			const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
			return { folder, manifest };
		});

	// Any package may bundle `shared`.
	const shared = [
		...['pnpm-lock.yaml', 'tsconfig.base.json'].map((name) => join(workspace, name)),
		...files_in(join(workspace, 'packages/shared'))
	];

	// The compiler's own tests need no other package.
	const needed = user === packages[0].folder ? packages.slice(0, 1) : packages;

	for (const { folder, manifest } of needed) {
		if (!manifest.scripts?.build) continue;

		const stamp = join(folder, 'node_modules/.build-hash');
		const current = (): string => hash_of([...shared, ...files_in(folder)]);
		if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current()) continue;

		console.log(`Building ${folder.slice(workspace.length)}`);
		await run_ok(pnpm, ['run', 'build'], folder);
		writeFileSync(stamp, current());
	}
}
