import { fileURLToPath } from 'node:url';
import { createSyncFn } from 'synckit';
import { Lines, type Span } from '#shared/lines';
import { origin_of, type Mapped } from '#shared/mapped';
import { each_child } from '../transform/ast.ts';
import { to_error } from '../transform/diagnostics.ts';
import { may_hold_templates, PACKAGE, resolve_options } from '../transform/options.ts';
import type { Options } from './options.ts';
import type { Work } from './worker.ts';

export type { Options };

/** Gives each node of the generated code the line and column of its origin, for Babel's source map. */
function relocate(ast: object, mapped: Mapped, source: string): void {
	const lines = new Lines(source);

	each_child(ast, function visit(node: Span & { loc?: object | null }) {
		const start = origin_of(mapped, node.start);
		const end = Math.max(start, origin_of(mapped, node.end - 1) + 1);
		node.loc = { ...node.loc, start: lines.position(start), end: lines.position(end) };
		each_child(node, visit);
	});
}

/** A Babel plugin that compiles tagged templates. */
export default function svelteTemplateTesting(
	_babel: unknown,
	options: Options = {},
	root = process.cwd()
) {
	const settings = resolve_options(options);
	const { configFile, compilerOptions } = options;

	return {
		name: PACKAGE,

		// Parsing comes before all other plugins, so none drops an import that only markup uses.
		parserOverride(
			code: string,
			parser_options: { sourceFileName?: string },
			parse: (code: string, options: object) => object
		): object | undefined {
			const filename = parser_options.sourceFileName ?? 'unknown.js';
			if (/[\\/]node_modules[\\/]/.test(filename) || !may_hold_templates(code, settings)) return;

			// Babel cannot wait for preprocessors or for an ES module, but it can for a thread.
			const work = createSyncFn<Work>(fileURLToPath(new URL('worker.js', import.meta.url)));

			const output = work({ code, filename, settings, root, configFile, compilerOptions });
			if (!output) return;
			if ('error' in output) throw to_error(output.error);

			for (const warning of output.warnings) console.warn(warning);
			const ast = parse(output.mapped.text, parser_options);
			relocate(ast, output.mapped, code);
			return ast;
		}
	};
}
