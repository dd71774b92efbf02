import { parseArgs } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { build } from '../package/build.ts';
import { open_library, type Library, type Settings } from '../package/library.ts';
import { write_output } from '../package/output.ts';
import { watch } from '../package/watch.ts';
import { report_failure } from '../rewrite/io/command.ts';
import { recover } from '../rewrite/io/write.ts';

const HELP = `Usage: svelte-template package [options]

Builds a library as svelte-package does, with every template and action ejected for stock Svelte.

  -i, --input <folder>    The source. By default, src/lib
  -o, --output <folder>   Where the package goes. By default, dist
  -p, --preserve-output   Keep the other files in the output
  -t, --types             Write type declarations, as by default. --no-types does not
  -w, --watch             Build again when a file changes
  --tsconfig <file>       By default, the nearest tsconfig.json or jsconfig.json
  -v, --version           Print the version
  -h, --help              Print this help`;

const OPTIONS = {
	input: { type: 'string', short: 'i' },
	output: { type: 'string', short: 'o', default: 'dist' },
	'preserve-output': { type: 'boolean', short: 'p', default: false },
	types: { type: 'boolean', short: 't', default: true },
	watch: { type: 'boolean', short: 'w' },
	tsconfig: { type: 'string' },
	version: { type: 'boolean', short: 'v' },
	help: { type: 'boolean', short: 'h' }
} as const;

/** svelte-package 2 also takes `--types=false` and `-t false`, which `parseArgs` does not. */
function without_boolean_values(args: string[]): string[] {
	const is_value = (arg?: string): boolean => arg === 'true' || arg === 'false';
	const boolean_of = (flag?: string): string | undefined =>
		Object.entries(OPTIONS).find(
			([name, option]) =>
				option.type === 'boolean' && (flag === `--${name}` || flag === `-${option.short}`)
		)?.[0];

	return args.flatMap((arg, i) => {
		if (is_value(arg) && boolean_of(args[i - 1])) return [];

		const [flag, value = args[i + 1]] = arg.split('=');
		const name = boolean_of(flag);
		return name && is_value(value) ? `--${value === 'false' ? 'no-' : ''}${name}` : arg;
	});
}

/** `previous` names the files of the last build, if this one is a watcher's. */
async function build_and_write(library: Library, previous?: string[]) {
	const result = await build(library);
	await write_output(library, result.files, previous);

	for (const message of result.messages) console.log(message);
	for (const warning of result.warnings) console.error(`Warning: ${warning}`);
	return result;
}

function keep_building(library: Library): Promise<never> {
	let previous: string[] = [];

	return watch(library.input, async () => {
		try {
			const { files, dependencies } = await build_and_write(library, previous);
			previous = [...files.keys()];
			return dependencies;
		} catch (error) {
			report_failure(error);
			return [];
		}
	});
}

export async function run(args: string[]): Promise<number> {
	let values;
	try {
		const config = { args: without_boolean_values(args), options: OPTIONS, allowNegative: true };
		({ values } = parseArgs(config));
	} catch (error) {
		console.error(`${(error as Error).message.split('. ')[0]}.\n\n${HELP}`);
		return 1;
	}
	if (values.help || values.version) {
		console.log(values.help ? HELP : manifest.version);
		return 0;
	}

	const { input, output, types, tsconfig, 'preserve-output': preserve_output } = values;
	const settings: Settings = { input, output, types, tsconfig, preserve_output };

	try {
		recover(['.']);
		const library = await open_library(process.cwd(), settings);
		await (values.watch ? keep_building(library) : build_and_write(library));
		return 0;
	} catch (error) {
		return report_failure(error);
	}
}
