import { contains, type Span } from '#shared/lines';
import {
	join,
	origin_of,
	original,
	replacement,
	slice,
	splice,
	type Edit,
	type Mapped
} from '#shared/mapped';
import { create_file, Fault, to_report, type TestFile, type Report } from './diagnostics.ts';
import { find_definitions, find_fences, needed_by } from './fences.ts';
import { Imports } from './imports.ts';
import { PACKAGE, type Project, type Settings } from './options.ts';
import { parse_module } from './parse.ts';
import { analyze, free_mentions, type Scope } from './scope.ts';
import { find_sites, remove_tag_imports, type Module } from './sites.ts';
import { compile_template, type Context } from './template.ts';

export interface Output {
	mapped: Mapped;
	warnings: Report[];
	/** The files that preprocessors read. */
	dependencies: string[];
}

function read_module(mapped: Mapped, file: TestFile, outer?: Scope): Module & { comments: Span[] } {
	const { program, comments, error } = parse_module(mapped.text, file.filename);
	if (error) throw new Fault('js_parse_error', error.message, origin_of(mapped, error.offset));
	return { mapped, program, comments, analysis: analyze(program, outer) };
}

/** Splits a file into the code in its fences and the rest. */
function read_file(
	file: TestFile,
	settings: Settings
): { host: Module; fence?: Module } | undefined {
	const source = original(file.code);
	let host;
	try {
		host = read_module(source, file);
	} catch (error) {
		// A file that may not be ours at all may be in a syntax that a later plugin knows.
		if (!(error instanceof Fault) || file.code.includes(PACKAGE)) throw error;
		return;
	}

	const { comments } = host;
	const fences = find_fences(file.code, comments, settings);
	if (fences.length === 0) return { host };

	// A fence between two comments holds live code, which must not be there twice.
	const live = fences.filter((fence) => !comments.some((comment) => contains(comment, fence)));
	if (live.length > 0) {
		host = read_module(
			splice(
				source,
				live.map((fence) => replacement(fence, ';'))
			),
			file
		);
	}

	const contents = fences.flatMap(({ content }) => [
		slice(source, content.start, content.end),
		'\n;'
	]);
	return {
		host,
		fence: read_module(join(contents, fences[0].start), file, host.analysis.scope)
	};
}

async function transform_file(
	file: TestFile,
	settings: Settings,
	project: Project
): Promise<Output | undefined> {
	const { host, fence } = read_file(file, settings) ?? {};
	if (!host) return;

	const sites = find_sites(fence ? [fence, host] : [host], settings.tags);
	if (sites.length === 0) return;

	let prefix = 'Svelte_';
	while (file.code.includes(prefix)) prefix += '_';

	const definitions = fence ? find_definitions(fence, sites) : [];
	const top = host.analysis.scope;
	const context: Context = {
		file,
		project,
		prefix,
		top,
		fence: fence?.analysis.scope,
		definitions,
		imports: new Imports(prefix, project.internal_prefix),
		heads: new Map(),
		warnings: [],
		dependencies: new Set()
	};

	const host_edits = remove_tag_imports(host, sites);
	const fence_edits: Edit[] = [];
	for (const site of sites) {
		(site.module === host ? host_edits : fence_edits).push(
			...(await compile_template(site, context))
		);
	}

	// The file itself gets what its own code, or a shared definition, uses of the fences.
	const shared = definitions.filter((definition) => definition.shared);
	const used = needed_by(
		[
			...free_mentions(host.analysis).map(({ name }) => name),
			...shared.flatMap(({ uses }) => uses)
		],
		definitions,
		(name) => !top.set.has(name)
	);
	const hoisted = definitions
		.filter((definition) => definition.shared || used.includes(definition))
		.flatMap((definition) => [definition.print(fence_edits), '\n']);

	// Directives and leading comments, which may be pragmas, stay first.
	const first =
		host.program.body.find((node) => !('directive' in node && node.directive))?.start ?? 0;
	const rest = splice(host.mapped, host_edits, { start: first, end: host.mapped.text.length });

	return {
		mapped: join(
			[slice(host.mapped, 0, first), ...context.imports.print(), ...hoisted, rest],
			first
		),
		warnings: context.warnings,
		dependencies: [...context.dependencies]
	};
}

/** Compiles the templates in a file. The result is `undefined` if it has none. */
export async function transform(
	code: string,
	filename: string,
	settings: Settings,
	project: Project
): Promise<Output | { error: Report } | undefined> {
	const file = create_file(filename, code);
	try {
		return await transform_file(file, settings, project);
	} catch (error) {
		if (!(error instanceof Fault)) throw error;
		return { error: to_report(error, file) };
	}
}
