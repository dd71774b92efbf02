// `npm run adopt -- <app> [options]` packs this checkout, and runs `svelte-template init` in the app.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { rebuild } from './adopt/rebuild.ts';
import { get_release, Misfit } from './adopt/release.ts';
import { create_project, pack_all, workspace } from './project.ts';

const USAGE =
	'Usage: npm run adopt -- <app> [--svelte <version or tarball>] [--dry-run] [--no-install] [--package-manager <name>]';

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

/** Takes `--svelte` out of the options. The rest are for `init`, which checks them. */
function split_options(args: string[]): { svelte?: string | boolean; rest: string[] } {
	const options = { svelte: { type: 'string' } } as const;
	const { values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
	const ours = tokens.flatMap((token) =>
		token.kind === 'option' && token.name === 'svelte'
			? [token.index, token.index + (token.inlineValue ? 0 : 1)]
			: []
	);
	return { svelte: values.svelte, rest: args.filter((_, i) => !ours.includes(i)) };
}

async function adopt([app, ...options]: string[]): Promise<number> {
	const { svelte, rest } = split_options(options);
	if (app === undefined || app.startsWith('-') || typeof svelte === 'boolean' || svelte === '') {
		console.error(USAGE);
		return 1;
	}

	// npm runs a script in the checkout's root, wherever the path was typed.
	const typed_in = resolve(process.env.INIT_CWD ?? '.');
	const cwd = resolve(typed_in, app);
	if (!existsSync(join(cwd, 'package.json'))) {
		console.error(`There is no package.json in ${cwd}.\n${USAGE}`);
		return 1;
	}

	// Ctrl+C ends the program that we wait for, and we live on to remove the scratch folder.
	process.on('SIGINT', () => {});

	const { root, remove } = create_project();
	const tarballs = join(root, 'tarballs');
	try {
		if (svelte !== undefined) {
			const release = await get_release(svelte, root, typed_in);
			// The standard output is for the diff of `--dry-run`.
			const log = console.error;
			await rebuild(release, { scratch: join(root, 'checkout'), destination: tarballs, log });
		}
		await pack_all(tarballs, svelte === undefined ? [] : ['svelte']);

		const cli = join(workspace, 'packages/tools/bin/svelte-template.js');
		const args = [cli, 'init', '--from', tarballs, ...rest];
		const env = user_environment();
		return spawnSync(process.execPath, args, { cwd, env, stdio: 'inherit' }).status ?? 1;
	} catch (error) {
		if (!(error instanceof Misfit)) throw error;
		console.error(`${error.message}\n\nNothing was changed in the app.`);
		return 1;
	} finally {
		remove();
	}
}

process.exitCode = await adopt(process.argv.slice(2));
