// Finds where a line of shell runs a program, behind launchers such as `npx` and `cross-env`.
import { parse, type Command, type Word } from 'unbash';
import type { Span } from '#shared/lines';
import { splice } from './script.ts';

export interface Line {
	text: string;
	/** Whether `pnpm <name>` runs a script. With options such as `-r`, it may be another package's. */
	is_script(name: string, has_options: boolean): boolean;
}

/** A program, such as `sv check`, and the package that has it. */
export interface Program {
	command: string;
	package: string;
}

export interface Call {
	/** The words from the program's name on. */
	words: Word[];
	/** The words before it. */
	launcher: Word[];
	/** Where the text starts that the words' positions count from. */
	offset: number;
}

const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
/** These download the program if it is not installed. */
const FETCHERS = ['npx', 'bunx', 'pnpx', 'dlx', 'x'];
const LAUNCHERS = [...FETCHERS, 'exec', 'cross-env', 'env', 'time'];
/** These run an argument in quotes as a line of shell. */
const SHELLS = ['concurrently', 'conc', 'sh', 'bash', 'cross-env-shell', 'nodemon', 'chokidar'];

const PACKAGE_OPTIONS = ['-p', '--package'];
const FOLDER_OPTIONS = ['--filter', '-F', '-C', '--dir', '--cwd', '--prefix', '--workspace'];

/** The words of each simple command in a line of shell. */
export function commands_of(text: string): Word[][] {
	function collect(node: unknown): Word[][] {
		if (typeof node !== 'object' || node === null) return [];
		if (!('type' in node) || node.type !== 'Command') return Object.values(node).flatMap(collect);

		const { name, args } = node as Command;
		return name ? [[name, ...args.filter((arg) => arg.type === 'Word')]] : [];
	}
	return collect(parse(text));
}

/** `./node_modules/.bin/sv` and `sv@latest` both give `sv`. */
function name_of(value = ''): string {
	return value.replace(/^.*\/\.bin\//, '').replace(/(?<=.)@.*/, '');
}

/** The index of the word that names the program which a command runs in the end. */
function find_program(words: Word[], line: Line, wanted: string): number | undefined {
	const values = words.map(({ value }) => value);
	let at = 0;

	function next(takes_value: string[] = []): void {
		const with_value = [...PACKAGE_OPTIONS, ...FOLDER_OPTIONS, ...takes_value];
		at += 1;
		while (/^(-|\w+=)/.test(values[at] ?? '')) at += with_value.includes(values[at]) ? 2 : 1;
	}

	while (at < words.length) {
		const [start, name] = [at, name_of(values[at])];
		if (LAUNCHERS.includes(name)) {
			next(values.includes('pnpm') ? [] : ['-w']);
		} else if (MANAGERS.includes(name)) {
			next(name === 'npm' ? ['-w'] : []);
			if (LAUNCHERS.includes(values[at])) continue;

			// Yarn and Bun run a program even for `run`, if no script has its name.
			const has_options = at > start + 1;
			if (values[at] === 'run' && ['yarn', 'bun'].includes(name)) next();
			if (name === 'npm' || values[at] === 'run' || line.is_script(values[at], has_options)) return;
		} else if (name !== wanted && values.includes('--', at)) {
			// As in `dotenv -e .env -- svelte-check`.
			at = values.indexOf('--', at) + 1;
		} else {
			return at;
		}
	}
}

export function find_calls(line: Line, command: string, offset = 0): Call[] {
	const [name, ...rest] = command.split(' ');
	return commands_of(line.text).flatMap((all) => {
		const at = find_program(all, line, name);
		if (at === undefined) return [];

		const [launcher, words] = [all.slice(0, at), all.slice(at)];
		const program = name_of(words[0].value);
		if (program === name && rest.every((part, i) => words[i + 1]?.value === part))
			return { words, launcher, offset };
		if (!SHELLS.includes(program)) return [];

		// Inside quotes with no escapes, each character is where it seems to be.
		return words
			.filter(({ text, value }) => /^['"]/.test(text) && text.slice(1, -1) === value)
			.flatMap(({ value, pos }) => find_calls({ ...line, text: value }, command, offset + pos + 1));
	});
}

export function is_fetched({ launcher }: Call): boolean {
	return launcher.some(({ value }) => FETCHERS.includes(value));
}

type Edit = [span: Span, text: string];

const span_of = (first: Word, last = first): Span => ({ start: first.pos, end: last.end });

/** A launcher must run the installed program that takes the place of `from`, and download none. */
function launcher_edits({ launcher, words }: Call, from: Program): Edit[] {
	const all = [...launcher, words[0]];
	return launcher.flatMap((word, i): Edit[] => {
		if (word.value === 'dlx') return [[span_of(word), 'exec']];
		if (word.value === 'pnpx') return [[span_of(word), 'pnpm exec']];

		const [option, attached] = word.value.split('=');
		const value = attached ?? all[i + 1].value;
		if (!PACKAGE_OPTIONS.includes(option) || name_of(value) !== from.package) return [];
		return [[{ start: word.pos, end: all[i + (attached ? 1 : 2)].pos }, '']];
	});
}

/** Runs the command `to` wherever the line runs `from`. `options` maps those that it spells otherwise. */
export function replace_calls(
	line: Line,
	from: Program,
	to: string,
	options: Record<string, string> = {}
): string {
	const length = from.command.split(' ').length;
	const edits = find_calls(line, from.command).flatMap((call) => {
		const { words, offset } = call;
		const folder = /^[^'"]*\/\.bin\//.exec(words[0].text)?.[0] ?? '';
		const renamed = words.slice(length).flatMap(({ text, pos }): Edit[] => {
			const [name] = text.split('=');
			if (!Object.hasOwn(options, name)) return [];
			return [[{ start: pos, end: pos + name.length }, options[name]]];
		});

		const own: Edit = [span_of(words[0], words[length - 1]), folder + to];
		return [...launcher_edits(call, from), own, ...renamed].map(([{ start, end }, text]): Edit => [
			{ start: start + offset, end: end + offset },
			text
		]);
	});
	return edits.reduceRight((text, edit) => splice(text, ...edit), line.text);
}
