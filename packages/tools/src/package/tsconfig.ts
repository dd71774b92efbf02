import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { folders_above } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { typescript } from '../typecheck/dependencies.ts';

/** The parts of a `tsconfig.json` that name files, with absolute paths. */
export interface Places {
	paths: Record<string, string[]>;
	root_dirs: string[];
	exclude: string[];
}

/** The one that `--tsconfig` names, or else the nearest above the input. */
export function find_tsconfig(root: string, input: string, given?: string): string | undefined {
	if (given !== undefined) {
		const path = resolve(root, given);
		if (!existsSync(path)) throw new Refusal({ path }, 'there is no such file');
		return path;
	}
	return folders_above(input)
		.flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)))
		.find((path) => existsSync(path));
}

export function read_places(tsconfig: string): Places {
	const ts = typescript();
	const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
	const { options = {}, raw } = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host) ?? {};

	const folder = dirname(tsconfig);
	const base = String(options.baseUrl ?? options.pathsBasePath ?? folder);
	const paths = Object.entries(options.paths ?? {}).map(([name, targets]) => [
		name,
		targets.map((target) => resolve(base, target))
	]);
	return {
		paths: Object.fromEntries(paths),
		root_dirs: options.rootDirs ?? [],
		exclude: ((raw?.exclude ?? []) as string[]).map((pattern) => resolve(folder, pattern))
	};
}
