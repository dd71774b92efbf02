import { mkdtempSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pnpm, run_ok, write_files } from 'harness/project';
import { inject } from 'vitest';

export interface Shell {
	/** Where the programs that were asked for are. */
	bin: string;
	env: NodeJS.ProcessEnv;
}

/** Installs programs from npm, such as `{ node: '22.23.3' }`, and puts them first on the `PATH`. */
export async function create_shell(programs: Record<string, string>): Promise<Shell> {
	const root = mkdtempSync(join(inject('scratch'), 'programs-'));
	// Some of them choose their binary in an install script.
	const allowScripts = Object.fromEntries(Object.keys(programs).map((name) => [name, true]));
	write_files(root, { 'package.json': JSON.stringify({ dependencies: programs, allowScripts }) });
	await run_ok('npm', ['install', '--prefer-offline', '--no-audit'], root);

	const registry = (await run_ok('npm', ['config', 'get', 'registry'], root)).stdout.trim();
	const bin = join(root, 'node_modules/.bin');
	const env = {
		PATH: [bin, dirname(pnpm), process.env.PATH].join(delimiter),
		NO_COLOR: '1',
		// Makes pnpm and Yarn strict about their lockfiles.
		CI: 'true',
		// Every manager asks the registry that npm does, and no other host.
		npm_config_registry: registry,
		npm_config_audit: 'false',
		npm_config_prefer_offline: 'true',
		npm_config_update_notifier: 'false',
		YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ''),
		YARN_ENABLE_TELEMETRY: 'false',
		DO_NOT_TRACK: '1'
	};
	return { bin, env };
}
