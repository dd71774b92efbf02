// TypeScript 7 reads components through the content mapper that a tsconfig.json names.
import { dirname, relative, resolve } from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import manifest from '../../package.json' with { type: 'json' };
import { wrap } from '../typecheck/official.ts';

const OFFICIAL_MAPPER = '@sveltejs/ts-content-mapper';

/** What svelte-check makes of its arguments. */
interface Options {
	tsconfig: string;
	tsgo: boolean;
	useTs7: boolean;
}

export interface Backend {
	run(options: Options): Promise<void>;
}

interface Tsconfig {
	contentMappers?: { package: string }[] | null;
	references?: { path: string }[];
}

/** The content mappers of a project and of those that it references. */
function mappers_of(tsconfig: string): string[] {
	const files = new Set([tsconfig]);
	const mappers: string[] = [];
	for (const file of files) {
		const { contentMappers, references } = parseTsconfig(file) as Tsconfig;
		mappers.push(...(contentMappers ?? []).map((mapper) => mapper.package));
		for (const { path } of references ?? []) {
			files.add(resolve(dirname(file), path, path.endsWith('.json') ? '' : 'tsconfig.json'));
		}
	}
	return mappers;
}

/** What the user must change before TypeScript 7 can check templates, if anything. */
function missing_step(tsconfig: string): string | null {
	let mappers: string[];
	try {
		mappers = mappers_of(tsconfig);
	} catch {
		// TypeScript reports a broken configuration, with its position.
		return null;
	}

	const file = relative('.', tsconfig);
	if (mappers.includes(OFFICIAL_MAPPER)) {
		return `replace "${OFFICIAL_MAPPER}" with "${manifest.name}" in the "contentMappers" of ${file}.`;
	}
	if (mappers.includes(manifest.name)) return null;
	return `add this to ${file}, beside "compilerOptions":\n  "contentMappers": [{ "package": "${manifest.name}" }]`;
}

/** Where TypeScript 7 would skip templates, checks with the JavaScript compiler instead. */
export function add_fallback(native: Backend, load_classic: () => Backend): void {
	wrap(native, 'run', (run, options) => {
		const step = missing_step(options.tsconfig);
		if (!step) return run(options);

		console.error(
			`Checking without TypeScript 7, which is not set up to read templates. To use it, ${step}`
		);
		return load_classic().run({ ...options, tsgo: false, useTs7: false });
	});
}
