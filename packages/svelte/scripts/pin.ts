import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, run, run_ok, workspace } from 'harness/project';
import { mirror, type Manifest } from './manifest.ts';
import { root } from './paths.ts';

const ALIAS = 'svelte-upstream';

function read(path: string): Manifest {
	return JSON.parse(readFileSync(path, 'utf8'));
}

function write(path: string, manifest: Manifest): void {
	writeFileSync(path, `${JSON.stringify(manifest, null, '\t')}\n`);
}

/** Without scripts, since the build may not fit the new release yet. */
function install(): Promise<unknown> {
	return run_ok(pnpm, ['install', '--no-frozen-lockfile', '--ignore-scripts'], workspace);
}

/** Changes every manifest and the lockfile, or none of them. */
async function move_pin(version: string): Promise<void> {
	const { stdout } = await run_ok(pnpm, ['list', '-r', '--depth=-1', '--json'], workspace);
	const manifests = (JSON.parse(stdout) as { path: string }[]).map(({ path }) =>
		join(path, 'package.json')
	);

	const before = [...manifests, join(workspace, 'pnpm-lock.yaml')].map(
		(path) => [path, readFileSync(path)] as const
	);

	try {
		for (const path of manifests) {
			const manifest = read(path);
			const dependencies = manifest.devDependencies as Record<string, string> | undefined;
			if (!dependencies?.[ALIAS]) continue;

			dependencies[ALIAS] = `npm:svelte@${version}`;
			write(path, manifest);
		}
		await install();

		const ours = join(root, 'package.json');
		write(ours, mirror(read(ours), read(join(root, 'node_modules', ALIAS, 'package.json'))));
		await install();
	} catch (error) {
		for (const [path, content] of before) writeFileSync(path, content);
		throw error;
	}
}

const version = process.argv.slice(2).find((argument) => argument !== '--') ?? '';

try {
	if (!/^\d+\.\d+\.\d+$/.test(version)) {
		throw new Error('Give an exact release of Svelte, as in `npm run pin -- 5.62.0`');
	}

	await move_pin(version);
	console.log(`The pin is now at Svelte ${version}.`);

	const build = await run(join(root, 'node_modules/.bin/tsx'), ['scripts/build.ts'], root);
	if (build.status !== 0) throw new Error(build.stderr);
	console.log(
		`${build.stderr}Every seam fits, and no signature has changed. Run \`npm test\` next.`
	);
} catch (error) {
	console.error((error as Error).message);
	process.exitCode = 1;
}
