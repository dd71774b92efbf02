// What the commands need to know of the project around a file.
import { analyze_file } from '../analysis.ts';
import type { TextChange } from '../change.ts';
import { mode_of } from '../mode.ts';
import type { ProjectOptions } from '../move/index.ts';
import { Refusal } from '../refusal.ts';
import { is_typescript_file } from '../script.ts';
import { open_text } from '../source.ts';
import type { Flags } from './command.ts';
import { load_config, runes_option, type Config } from './config.ts';
import { shown } from './project.ts';
import { bans_any, format_changes } from './style.ts';

export async function config_for(path: string, flags: Flags): Promise<Config> {
	return flags['no-config'] ? { options: {} } : load_config(path);
}

function shows_mode(path: string, text: string): boolean {
	const analysis = analyze_file(open_text(path, text));
	const scopes = [analysis.instance, ...analysis.templates.map(({ scope }) => scope)];
	return scopes.every((scope) => mode_of(analysis, scope, undefined).certain);
}

/** The project's `runes` option for a file. Refuses to guess it where it decides the mode. */
export async function runes_for(path: string, text: string, flags: Flags) {
	if (flags.runes) return true;

	const config = await config_for(path, flags);
	const runes = await runes_option(config, path, text);
	if (runes !== undefined || !config.failure) return runes;

	if (shows_mode(path, text)) return undefined;

	throw new Refusal(
		{ path: config.failure.path },
		`this may set \`runes\`, but cannot be loaded: ${config.failure.reason}. ` +
			'Fix that, or pass `--runes` if it sets `runes` and `--no-config` if it does not'
	);
}

/** The blank lines and the indentation that a rewrite adds or removes are content under that option. */
export function warn_of_whitespace(path: string, { options }: Config): void {
	if (!options.compilerOptions?.preserveWhitespace) return;
	console.warn(`${shown(path)}: the project sets \`preserveWhitespace\`, so check its white space`);
}

/** Runs `extract` or `eject` on one file with the project's options, and formats the result. */
export async function move_in_project(
	path: string,
	text: string,
	flags: Flags,
	move: (options: ProjectOptions) => TextChange[]
): Promise<TextChange[]> {
	const file = open_text(path, text);
	const options: ProjectOptions = { runes: await runes_for(path, text, flags) };

	if (is_typescript_file(analyze_file(file).source)) {
		// Loaded late, since TypeScript is slow to load.
		const { create_inference } = await import('./inference.ts');
		options.infer = create_inference(path);
		options.bans_any = !flags['no-config'] && (await bans_any(path));
	}

	let changes = move(options);
	if (flags['no-config'] || changes.length === 0) return changes;

	const config = await load_config(path);
	warn_of_whitespace(path, config);

	// An option such as `({ filename }) => !legacy.includes(filename)` knows no new file.
	for (const { path, after } of flags.runes ? [] : changes.slice(1)) {
		if ((await runes_option(config, path, after)) === options.runes) continue;
		changes = move({ ...options, states_mode: true });
		break;
	}
	return format_changes(changes);
}

/** Refuses to inline a component that would change its mode under the host's `runes` option. */
export async function check_same_mode(
	path: string,
	text: string,
	host_option: boolean | undefined,
	flags: Flags
): Promise<void> {
	const own_option = await runes_for(path, text, flags);
	const analysis = analyze_file(open_text(path, text));
	const [before, after] = [own_option, host_option].map(
		(option) => mode_of(analysis, analysis.instance, option).runes
	);
	if (before === after) return;

	throw new Refusal(
		{ path },
		'the project compiles this file in another mode than its host. ' +
			`Add \`<svelte:options runes={${before}} />\` to it`
	);
}
