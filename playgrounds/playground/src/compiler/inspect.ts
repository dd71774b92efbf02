import { analyze, type CompileResult } from 'svelte/compiler';
import type { SourceFile } from '../project/files.ts';
import { compile_file, parse_module, without_types } from './compile-file.ts';
import type { Inspection, InspectOptions, Target } from './types.ts';

/**
 * Compiles for production, as only that expands templates.
 * Returns `null` for a file with an error, which `build` reports.
 */
export async function inspect(
	file: SourceFile,
	{ async, expand }: InspectOptions
): Promise<Inspection | null> {
	try {
		const { name, source } = await without_types(file);
		const compile = (generate: Target, expandTemplates: boolean): CompileResult | null =>
			compile_file({ name, source }, { generate, expandTemplates, experimental: { async } });

		const standard = compile('client', true);
		const client = expand ? standard : compile('client', false);
		const server = compile('server', expand);
		const analysis = name.endsWith('.svelte') ? analyze(source) : null;

		return {
			client: client?.js.code ?? source,
			server: server?.js.code ?? source,
			css: client?.css?.code ?? null,
			ast:
				analysis?.ast ??
				(file.name.endsWith('.ts')
					? (await import('./strip-types.ts')).parse_typescript(file.source)
					: parse_module(source)),
			dynamic: (analysis?.tags ?? [])
				.filter(({ template, strings, lookup }) => !template && (strings?.length || lookup?.length))
				.map(({ node: { start, end } }) => ({ start, end })),
			templates: (standard?.metadata.templates ?? []).map((facts, i) => {
				const { binding, node } = analysis!.templates[i];
				return { ...facts, is_tag: binding !== null && !node.action, is_action: node.action };
			})
		};
	} catch {
		return null;
	}
}
