import { parse, type Command, type Word } from 'unbash';
import type { Span } from '#shared/lines';
import manifest from '../../../package.json' with { type: 'json' };
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { OFFICIAL_PRETTIER_PLUGIN, PRETTIER_PLUGIN } from '../names.ts';
import type { Project } from '../project.ts';
import { splice } from '../text/script.ts';
import { ensure_package } from './dependencies.ts';

interface Script {
	folder: string;
	path: string;
	keys: string[];
	text: string;
	/** The names of all scripts of its package. */
	names: string[];
}

const OUR_CHECK = 'svelte-template check';

/** Words after which a command's name is that of an installed program. */
const RUNNERS = ['npx', 'bunx', 'exec', 'cross-env', 'env', '--'];
/** The same, unless a script has that name. */
const SCRIPT_RUNNERS = ['pnpm', 'yarn', 'bun'];

function list_scripts({ draft, members }: Project): Script[] {
	return members.flatMap((folder) => {
		const path = manifest_of(folder);
		const scripts = draft.get(path, ['scripts']) ?? {};
		const names = Object.keys(scripts);
		return Object.entries(scripts)
			.filter(([, text]) => typeof text === 'string')
			.map(([name, text]) => ({ folder, path, keys: ['scripts', name], text, names }));
	});
}

/** The words of each simple command in a line of shell. */
function commands_of(text: string): Word[][] {
	function collect(node: unknown): Word[][] {
		if (typeof node !== 'object' || node === null) return [];
		if (!('type' in node) || node.type !== 'Command') return Object.values(node).flatMap(collect);

		const { name, args } = node as Command;
		return name ? [[name, ...args.filter((arg) => arg.type === 'Word')]] : [];
	}
	return collect(parse(text));
}

/** Where a script runs a program, given as its first words. */
function find_calls({ text, names }: Script, program: string): Span[] {
	const wanted = program.split(' ');
	return commands_of(text).flatMap((words) => {
		const at = words.findIndex((_, i) => wanted.every((name, j) => words[i + j]?.value === name));
		if (at === -1) return [];

		const runner = words
			.slice(0, at)
			.findLast(({ value }) => !value.includes('=') && !/^--?\w/.test(value))?.value;
		const is_program =
			runner === undefined ||
			RUNNERS.includes(runner) ||
			(SCRIPT_RUNNERS.includes(runner) && !names.includes(wanted[0]));
		return is_program ? { start: words[at].pos, end: words[at + wanted.length - 1].end } : [];
	});
}

function replace_calls(script: Script, program: string, replacement: string): Script {
	const calls = find_calls(script, program);
	return { ...script, text: calls.reduceRight((t, at) => splice(t, at, replacement), script.text) };
}

function show({ keys, text }: Script): string {
	return `${JSON.stringify(keys[1])}: ${JSON.stringify(text)}`;
}

export function add_check_scripts(project: Project): void {
	const { draft, originals } = project;
	for (const original of list_scripts(project)) {
		const script = ['svelte-check', 'sv check'].reduce(
			(each, program) => replace_calls(each, program, OUR_CHECK),
			original
		);
		originals.replace(script.path, script.keys, script.text);

		// For example in the quotes of `concurrently "svelte-check --watch"`.
		const text = script.text.replace(/(?<![\w:./-])svelte-check(@\S+)?(?![\w:./-])/g, OUR_CHECK);
		if (text !== script.text && !script.names.includes('svelte-check')) {
			const message = 'stock svelte-check skips templates. If this script runs it, write:';
			draft.ask({ path: script.path }, message, show({ ...script, text }));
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

export function restore_scripts(project: Project): void {
	const { draft, originals } = project;
	for (const { path, keys } of list_scripts(project)) originals.undo(path, keys);

	// What is left was written or changed by hand.
	for (const current of list_scripts(project)) {
		const script = replace_calls(current, OUR_CHECK, 'svelte-check');
		if (script.text !== current.text) {
			draft.set(script.path, script.keys, script.text);
			const range = `^${manifest.dependencies['svelte-check']}`;
			ensure_package(project, script.folder, 'svelte-check', range);
		}

		const text = script.text
			.replaceAll(OUR_CHECK, 'svelte-check')
			.replaceAll(PRETTIER_PLUGIN, OFFICIAL_PRETTIER_PLUGIN);
		if (text !== script.text) {
			const message = 'this script uses a package that is removed. Write:';
			draft.ask({ path: script.path }, message, show({ ...script, text }));
		} else if (find_calls(script, 'svelte-template').length > 0) {
			const message = '`svelte-template` is removed, so take it out of this script:';
			draft.ask({ path: script.path }, message, show(script));
		}
	}
}
