import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Edits } from '#shared/edits';
import { each_node, span, static_string, type Node } from '../ast.ts';
import type { Source } from '../source.ts';

const is_relative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The file that an import names, if it is relative or in SvelteKit's `$lib`. */
export function resolve_import(importer: string, specifier: string, root: string) {
	if (is_relative(specifier)) return resolve(dirname(importer), specifier);
	if (specifier.startsWith('$lib/'))
		return resolve(root, 'src/lib', specifier.slice('$lib/'.length));
}

export function rebase(specifier: string, from: string, to: string): string {
	if (!is_relative(specifier) || resolve(dirname(from)) === resolve(dirname(to))) return specifier;
	const path = relative(dirname(to), join(dirname(from), specifier)).replaceAll(sep, '/') || '.';
	return (is_relative(path) ? path : `./${path}`) + (specifier.endsWith('/') ? '/' : '');
}

/** The nodes in `node` that hold a path which is relative to the file. */
function paths_in(node: Node, text: string): (Node | null | undefined)[] {
	if ('source' in node) return [node.source];
	if (node.type === 'TSImportType') return [(node as { argument?: Node }).argument];
	if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];

	const source = (part: object): string => text.slice(span(part).start, span(part).end);
	const [first, second] = node.arguments;
	const relative_to_file =
		source(node.callee).startsWith('import.meta.') ||
		(second && source(second) === 'import.meta.url');
	if (!relative_to_file) return [];
	return first?.type === 'ArrayExpression' ? first.elements : [first];
}

/** Makes the paths in a file's code and styles lead to the same places from the file `to`. */
export function rebase_paths(source: Source, edits: Edits, to: string): void {
	const { path, text } = source;
	if (resolve(dirname(path)) === resolve(dirname(to))) return;

	each_node(source.ast, (node) => {
		for (const each of paths_in(node, text)) {
			const specifier = each && static_string(each);
			if (typeof specifier === 'string') {
				edits.replace(span(each!), source.quote(rebase(specifier, path, to)));
			} else if (each?.type === 'TemplateLiteral') {
				const [head] = each.quasis;
				edits.replace(span(head), rebase(head.value.raw, path, to));
			}
		}

		// Svelte's parser leaves the values in a style sheet as text.
		const is_import = node.type === 'Atrule' && !node.block;
		if (node.type !== 'Declaration' && !is_import) return;
		const { start, end } = span(node);
		const pattern = is_import ? /(?<=["'])\.\.?\/[^"']+/g : /(?<=\burl\(\s*["']?)[^\s"')][^"')]*/g;

		for (const { 0: url, index } of text.slice(start, end).matchAll(pattern)) {
			if (/^([a-z][\w+.-]*:|[/#$@~])/i.test(url)) continue;
			const moved = rebase(is_relative(url) ? url : `./${url}`, path, to);
			edits.replace({ start: start + index, end: start + index + url.length }, moved);
		}
	});
}
