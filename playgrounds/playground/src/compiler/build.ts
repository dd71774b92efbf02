import { parse_specifier } from '../packages/specifier.ts';
import { ENTRY, files_by_specifier, size_fault, type SourceFile } from '../project/files.ts';
import { compile_file, options_for, slim_map, to_problem, without_types } from './compile-file.ts';
import { instrument, type Import } from './instrument.ts';
import { is_action_file } from './is-action-file.ts';
import { RUNTIME_MODULES } from './runtime-modules.ts';
import { position_at, trace } from './trace.ts';
import type { Build, Module, Problem, Target } from './types.ts';

interface CompiledFile {
	file: SourceFile;
	module: Module | null;
	imports: Import[];
	problems: Problem[];
}

/** The last result for each file and mode, so that an edit compiles one file. */
const cache = new Map<string, Map<string, CompiledFile>>();

/** Compiles a project in dev mode, for the sandbox. */
export async function build(files: SourceFile[], target: Target): Promise<Build> {
	const fault = size_fault(files);
	if (fault) {
		const message = `${fault} Remove some code to run it.`;
		const problems: Problem[] = [{ severity: 'error', code: 'project_too_large', message }];
		return { modules: null, problems, packages: [], async: false };
	}

	let compiled = await compile_all(files, target, false);

	const async = compiled.some((result) => result.problems[0]?.code === 'experimental_async');
	if (async) compiled = await compile_all(files, target, true);

	const known = files_by_specifier(files.map((file) => file.name));
	const problems = compiled.flatMap((result) => [
		...check_imports(result, known),
		...result.problems
	]);

	// A fault in a file that nothing imports yet is marked, but does not stop the app.
	const used = reachable(compiled, known);
	const blocks = (problem: Problem): boolean =>
		problem.severity === 'error' && used.has(problem.file!);

	return {
		modules: problems.some(blocks) ? null : compiled.flatMap((result) => result.module ?? []),
		problems: [...problems.filter(blocks), ...problems.filter((problem) => !blocks(problem))],
		packages: compiled
			.filter(({ file }) => used.has(file.name))
			.flatMap((result) => place_imports(result, is_package)),
		async
	};
}

async function compile_all(
	files: SourceFile[],
	target: Target,
	async: boolean
): Promise<CompiledFile[]> {
	const mode = `${target} ${async}`;

	const compiled = await Promise.all(
		files.map((file) => {
			const known = cache.get(mode)?.get(file.name);
			return known?.file.source === file.source ? known : compile_module(file, target, async);
		})
	);

	cache.set(mode, new Map(compiled.map((result) => [result.file.name, result])));
	return compiled;
}

async function compile_module(
	file: SourceFile,
	target: Target,
	async: boolean
): Promise<CompiledFile> {
	const { name } = file;
	let plain: Awaited<ReturnType<typeof without_types>> | undefined;

	function report(severity: Problem['severity'], cause: unknown): Problem {
		const { start, end, ...problem } = to_problem(severity, name, cause);
		const maps = plain?.maps ?? [];
		return { ...problem, start: start && trace(maps, start), end: end && trace(maps, end) };
	}

	try {
		plain = await without_types(file);
		const result = compile_file(plain, options_for(target, async));

		if (name === ENTRY && is_action_file(file.source)) {
			const message = `\`${ENTRY}\` is mounted, so it cannot be an action. Move this code to another file, and import that here`;
			const problem: Problem = { severity: 'error', code: 'entry_is_action', message, file: name };
			return { file, module: null, imports: [], problems: [problem] };
		}

		const { output, imports } = instrument(result?.js.code ?? plain.source);
		const maps = [
			output.generateMap({ hires: 'boundary' }),
			...(result ? [result.js.map] : []),
			...plain.maps
		];
		const templates = (result?.metadata.templates ?? []).flatMap(({ name, start, end }) =>
			name
				? { name, start: position_at(file.source, start), end: position_at(file.source, end) }
				: []
		);

		return {
			file,
			module: { name, code: output.toString(), maps: maps.map(slim_map), templates },
			imports,
			problems: result?.warnings.map((warning) => report('warning', warning)) ?? []
		};
	} catch (error) {
		return { file, module: null, imports: [], problems: [report('error', error)] };
	}
}

/** Some of a file's imports, with their places in its source. */
function place_imports(
	{ file, module, imports }: CompiledFile,
	wanted: (specifier: string) => unknown
): Build['packages'] {
	return imports
		.filter(({ specifier }) => wanted(specifier))
		.map(({ specifier, start, end }) => {
			// Imports were read from the compiler's output, before the step that the first map undoes.
			const maps = module!.maps.slice(1);
			return { specifier, file: file.name, start: trace(maps, start), end: trace(maps, end) };
		});
}

function check_imports(compiled: CompiledFile, known: Map<string, string>): Problem[] {
	const fault_of = (specifier: string) => import_fault(specifier, known);

	return place_imports(compiled, fault_of).map(({ specifier, ...place }) => ({
		severity: 'error',
		...fault_of(specifier)!,
		...place
	}));
}

function is_package(specifier: string): boolean {
	const name = parse_specifier(specifier)?.name;
	return name !== undefined && name !== 'svelte';
}

function import_fault(
	specifier: string,
	known: Map<string, string>
): Pick<Problem, 'code' | 'message'> | null {
	if (RUNTIME_MODULES.includes(specifier) || specifier.startsWith('https://')) return null;
	if (is_package(specifier)) return null;

	if (!/^\.*\//.test(specifier)) {
		const reason = parse_specifier(specifier)
			? 'The playground has one version of Svelte, and only its runtime'
			: 'It names no package. To import one of your files, start with `./`';
		return { code: 'import_unavailable', message: `Cannot import \`${specifier}\`. ${reason}` };
	}

	if (known.has(specifier)) return null;
	const paths = [...new Set(known.values())].map((name) => `./${name}`);

	return {
		code: 'import_not_found',
		message: `There is no file \`${specifier}\`. Add it, or import one of ${paths.map((path) => `\`${path}\``).join(', ')}`
	};
}

function reachable(compiled: CompiledFile[], known: Map<string, string>): Set<string> {
	const found = new Set([ENTRY]);

	for (const name of found) {
		for (const { specifier } of compiled.find((result) => result.file.name === name)?.imports ??
			[]) {
			if (known.has(specifier)) found.add(known.get(specifier)!);
		}
	}

	return found;
}
