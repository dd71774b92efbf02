// What git ignores is output, caches and data, and no part of the project's source.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { folders_above, is_within, portable_path } from './project.ts';
import { find_project } from './workspace.ts';

export interface Ignored {
	/** Whether git itself has answered. Then whatever is not ignored is meant to be committed. */
	by_git: boolean;
	has(path: string, is_folder: boolean): boolean;
}

/** Only git knows its global rules, and which files are tracked in spite of a rule. */
function ask_git(top: string): Ignored | undefined {
	const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
	const { status, stdout } = spawnSync('git', args, { cwd: top, maxBuffer: Infinity });
	if (status !== 0) return undefined;

	const names = String(stdout).split('\0').filter(Boolean);
	const paths = new Set(names.map((name) => resolve(top, name)));
	return paths.has(top) ? undefined : { by_git: true, has: (path) => paths.has(path) };
}

/** A new app has a `.gitignore` before it has a repository. This reads those from `base` down. */
function read_rules(base: string): Ignored {
	const rules = new Map<string, Ignore>();
	function rules_of(folder: string): Ignore {
		if (!rules.has(folder)) {
			const path = join(folder, '.gitignore');
			const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
			rules.set(folder, ignore({ ignorecase: false, allowRelativePaths: true }).add(text));
		}
		return rules.get(folder)!;
	}

	function has(path: string, is_folder: boolean): boolean {
		for (const folder of folders_above(dirname(path))) {
			if (!is_within(base, folder)) break;
			const route = portable_path(folder, path) + (is_folder ? '/' : '');
			const { ignored, unignored } = rules_of(folder).test(route);
			if (ignored || unignored) return ignored;
		}
		return false;
	}
	return { by_git: false, has };
}

/** A folder that is itself ignored was asked for by name, so only the rules inside it count. */
export function ignored_below(top: string): Ignored {
	const answer = ask_git(top);
	if (answer) return answer;

	const rules = read_rules(find_project(top));
	return rules.has(top, true) ? read_rules(top) : rules;
}
