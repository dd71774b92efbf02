import manifest from '../../../package.json' with { type: 'json' };
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { OFFICIAL_PRETTIER_PLUGIN, PRETTIER_PLUGIN, TOOLS } from '../names.ts';
import type { Project } from '../project.ts';
import { splice } from '../text/script.ts';
import {
	commands_of,
	find_calls,
	is_fetched,
	replace_calls,
	type Line,
	type Program
} from '../text/shell.ts';
import { bring_back, ensure_package, remember_packages } from './dependencies.ts';

interface Script extends Line {
	folder: string;
	path: string;
	keys: string[];
}

/** An official program that one of our commands takes the place of. */
interface Official extends Program {
	ours: string;
	/** For a project that does not have its package. */
	range: string;
	/** What goes wrong if a script still runs it. */
	flaw: string;
}

const SVELTE_CHECK: Official = {
	command: 'svelte-check',
	package: 'svelte-check',
	ours: 'svelte-template check',
	range: `^${manifest.dependencies['svelte-check']}`,
	flaw: 'skips templates'
};
const SVELTE_PACKAGE: Official = {
	command: 'svelte-package',
	package: '@sveltejs/package',
	ours: 'svelte-template package',
	range: '^2.0.0',
	flaw: 'publishes templates as they are'
};
const OFFICIALS = [SVELTE_CHECK, SVELTE_PACKAGE];

/** It runs the project's svelte-check, in the folder that `-C` names. */
const SV_CHECK: Program = { command: 'sv check', package: 'sv' };
const SV_OPTIONS = { '-C': '--workspace', '--cwd': '--workspace' };

function list_scripts({ draft, members }: Project): Script[] {
	const scripts_of = (folder: string) => draft.get(manifest_of(folder), ['scripts']) ?? {};
	const all_names = members.flatMap((folder) => Object.keys(scripts_of(folder)));

	return members.flatMap((folder) => {
		const scripts = scripts_of(folder);
		const is_script = (name: string, has_options: boolean): boolean =>
			(has_options ? all_names : Object.keys(scripts)).includes(name);
		return Object.entries(scripts)
			.filter(([, text]) => typeof text === 'string')
			.map(([name, text]) => ({
				folder,
				path: manifest_of(folder),
				keys: ['scripts', name],
				text,
				is_script
			}));
	});
}

function show({ keys, text }: Script): string {
	return `${JSON.stringify(keys[1])}: ${JSON.stringify(text)}`;
}

/** Whether a script has a program's name where `find_calls` cannot tell what it is, as after `xargs`. */
function may_run({ text, is_script }: Script, { command }: Program): boolean {
	const start = is_script(command, true) ? '/bin/' : '(?<![\\w:.-])';
	return new RegExp(`${start}${command.replace(' ', '(@\\S+)? ')}(?![\\w:./-])`).test(text);
}

export function add_scripts(project: Project): void {
	const { draft, originals } = project;
	remember_packages(
		project,
		[...OFFICIALS, SV_CHECK].map((program) => program.package)
	);

	for (const script of list_scripts(project)) {
		script.text = replace_calls(script, SV_CHECK, SVELTE_CHECK.ours, SV_OPTIONS);
		for (const official of OFFICIALS) script.text = replace_calls(script, official, official.ours);
		originals.replace(script.path, script.keys, script.text);

		for (const official of OFFICIALS) {
			const programs = official === SVELTE_CHECK ? [official, SV_CHECK] : [official];
			if (!programs.some((program) => may_run(script, program))) continue;

			const message = `stock ${official.command} ${official.flaw}. If this script runs it, put \`${official.ours}\` in its place:`;
			draft.ask({ path: script.path }, message, show(script));
		}
	}
}

/** `--plugin` on the command line takes the place of the plugins in Prettier's configuration. */
export function add_prettier_flags(project: Project): string[] {
	const folders: string[] = [];
	for (const script of list_scripts(project)) {
		let { text } = script;
		for (const words of commands_of(script.text).reverse()) {
			const plugins = words.filter(
				({ value }, i) => words[i - 1]?.value === '--plugin' || value.startsWith('--plugin=')
			);
			const names = plugins.map(({ value }) => value.replace('--plugin=', ''));
			if (names.includes(OFFICIAL_PRETTIER_PLUGIN) && !names.includes(PRETTIER_PLUGIN)) {
				const { end } = plugins.at(-1)!;
				text = splice(text, { start: end, end }, ` --plugin ${PRETTIER_PLUGIN}`);
			}
		}
		project.originals.replace(script.path, script.keys, text);
		if (text.includes(PRETTIER_PLUGIN)) folders.push(script.folder);
	}
	return folders;
}

/** The user may have removed the packages that a script runs again. */
function bring_back_programs(project: Project, script: Script): void {
	const by_sv = find_calls(script, SV_CHECK.command);
	if (by_sv.length > 0) bring_back(project, SV_CHECK.package, script.folder);

	for (const official of OFFICIALS) {
		const calls = [
			...find_calls(script, official.command),
			...(official === SVELTE_CHECK ? by_sv : [])
		];
		const range = calls.every(is_fetched) ? undefined : official.range;
		if (calls.length > 0) bring_back(project, official.package, script.folder, range);
	}
}

export function restore_scripts(project: Project): void {
	const { draft, originals } = project;
	for (const script of list_scripts(project)) {
		if (originals.undo(script.path, script.keys)) {
			script.text = draft.get(script.path, script.keys) as string;
			bring_back_programs(project, script);
		}

		// What is left was written or changed by hand.
		for (const { ours, command, package: name, range } of OFFICIALS) {
			const text = replace_calls(script, { command: ours, package: TOOLS }, command);
			if (text === script.text) continue;

			script.text = text;
			draft.set(script.path, script.keys, text);
			bring_back(project, name, script.folder);
			ensure_package(project, script.folder, name, range);
		}

		const text = OFFICIALS.reduce(
			(each, { ours, command }) => each.replaceAll(ours, command),
			script.text.replaceAll(PRETTIER_PLUGIN, OFFICIAL_PRETTIER_PLUGIN)
		);
		if (text !== script.text) {
			const message = 'this script uses a package that is removed. Write:';
			draft.ask({ path: script.path }, message, show({ ...script, text }));
		} else if (may_run(script, { command: 'svelte-template', package: TOOLS })) {
			const message = '`svelte-template` is removed, so take it out of this script:';
			draft.ask({ path: script.path }, message, show(script));
		}
	}
}
