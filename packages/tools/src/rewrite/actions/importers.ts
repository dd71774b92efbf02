import { basename } from 'node:path';
import { analyze } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { parse_script } from '../../setup/text/script.ts';
import { callee_name, each_node, span, static_string, ts_part, type Node } from '../ast.ts';
import type { Resolve } from '../inline/paths.ts';
import { Refusal } from '../refusal.ts';
import { is_compile_failure } from '../source.ts';

/** Points a file's imports of the keys of `moved` at the new names, which are in the same folder. */
export function redirect_imports(
	path: string,
	text: string,
	moved: Map<string, string>,
	resolve: Resolve
): string {
	if (![...moved.keys()].some((each) => text.includes(basename(each)))) return text;

	const edits = new Edits(text);
	for (const node of specifiers_in(path, text)) {
		const imported = resolve(path, static_string(node)!);
		const name = imported && moved.get(imported);
		if (!name) continue;

		const end = span(node).end - 1;
		const start = end - basename(imported).length;
		if (text.slice(start, end) === basename(imported)) edits.replace({ start, end }, name);
	}
	return String(edits);
}

/** The strings that name a module. A file that cannot be parsed has none. */
function specifiers_in(path: string, text: string): Node[] {
	const nodes: Node[] = [];
	try {
		if (path.endsWith('.svelte')) {
			each_node(analyze(text, { loose: true }).ast, (node) => void nodes.push(node));
		} else if (/\.[cm]?[jt]sx?$/.test(path)) {
			for (const { node } of parse_script({ path, text })) nodes.push(node as Node);
		}
	} catch (error) {
		if (!(error instanceof Refusal) && !is_compile_failure(error)) throw error;
	}
	return nodes.flatMap((node) => specifier_of(node) ?? []).filter((node) => static_string(node));
}

function specifier_of(node: Node): Node | null | undefined {
	if ('source' in node) return node.source;
	if (node.type === 'TSImportType') return ts_part(node, 'argument');

	const loads = /^(require|(vi|jest)\.\w+)$/.test(callee_name(node) ?? '');
	return loads && node.type === 'CallExpression' ? node.arguments[0] : undefined;
}
