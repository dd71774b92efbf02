// `npm run adopt -- <app> [options]` packs this checkout, and runs `svelte-template init` in the app.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { create_project, pack_all, workspace } from './project.ts';

const USAGE = 'Usage: npm run adopt -- <app> [--dry-run] [--no-install] [--package-manager <name>]';

/** The user's environment, less what `npm run` added. Our pnpm, for one, must not replace theirs. */
function user_environment(): NodeJS.ProcessEnv {
	const added = /^npm_(package_|lifecycle_|config_(local_prefix|omit_lockfile_registry_resolved)$)/;
	const entries = Object.entries(process.env).filter(([key]) => !added.test(key));

	const ours = join(workspace, 'node_modules', '.bin');
	const without_ours = (paths = ''): string =>
		paths
			.split(delimiter)
			.filter((path) => path !== ours)
			.join(delimiter);
	return Object.fromEntries(
		entries.map(([key, value]) => [key, key.toUpperCase() === 'PATH' ? without_ours(value) : value])
	);
}

async function adopt([app, ...options]: string[]): Promise<number> {
	if (app === undefined || app.startsWith('-')) {
		console.error(USAGE);
		return 1;
	}

	// npm runs a script in the checkout's root, wherever the path was typed.
	const cwd = resolve(process.env.INIT_CWD ?? '.', app);
	if (!existsSync(join(cwd, 'package.json'))) {
		console.error(`There is no package.json in ${cwd}.\n${USAGE}`);
		return 1;
	}

	const tarballs = create_project();
	try {
		await pack_all(tarballs.root);
		const cli = join(workspace, 'packages/tools/bin/svelte-template.js');
		const args = [cli, 'init', '--from', tarballs.root, ...options];
		const env = user_environment();
		return spawnSync(process.execPath, args, { cwd, env, stdio: 'inherit' }).status ?? 1;
	} finally {
		tarballs.remove();
	}
}

process.exitCode = await adopt(process.argv.slice(2));
