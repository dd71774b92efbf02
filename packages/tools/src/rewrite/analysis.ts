import { analyze, type Analysis as Compiler } from 'svelte/compiler';
import { is_element, static_attribute, type Element, type Node } from './ast.ts';
import { refuse } from './refusal.ts';
import {
	describe_failure,
	is_compile_failure,
	to_source,
	type Source,
	type Text
} from './source.ts';

export type Binding = Compiler.Binding;
export type Reference = Compiler.Reference;
export type Scope = Compiler.Scope;
export type Template = Compiler.Template;
export type Use = Compiler.Use;
export type Write = Reference['write'];

/** What the compiler says of a file, with the file's text. */
export interface Analysis extends Omit<Compiler, 'markup'> {
	source: Source;
	elements: Element[];
	markup: Map<Node, { scope: Scope; parent: Node | null }>;
}

/** Throws a `Refusal` if the file does not parse. */
export function analyze_file(file: Text, runes?: boolean): Analysis {
	const { analysis, opaque_styles } = read(file, runes);
	return {
		...analysis,
		source: to_source(file, analysis.ast, opaque_styles),
		elements: [...analysis.markup.keys()]
			.filter((node) => is_element(node))
			.sort((a, b) => a.start - b.start)
	};
}

function read(file: Text, runes: boolean | undefined) {
	let { text } = file;
	const opaque_styles = new Set<number>();

	try {
		// A sheet in Sass or the like is blanked, and later moved as it is. All else must parse.
		for (const node of text.includes('lang=') ? analyze(text, { loose: true }).unparsed : []) {
			if (node.type !== 'StyleSheet' || !static_attribute(node, 'lang')) continue;
			opaque_styles.add(node.start);
			text =
				text.slice(0, node.content.start).padEnd(node.content.end) + text.slice(node.content.end);
		}
		return { analysis: analyze(text, { runes }), opaque_styles };
	} catch (error) {
		if (!is_compile_failure(error)) throw error;
		refuse(file, error.position?.[0] ?? 0, describe_failure(error));
	}
}

/** Every name that the file declares or uses. */
export function used_names({
	bindings,
	references
}: Pick<Analysis, 'bindings' | 'references'>): Set<string> {
	return new Set([...bindings, ...references].map(({ name }) => name));
}

export function declared_in({ bindings }: Analysis, scope: Scope): Binding[] {
	return bindings.filter((binding) => binding.scope === scope);
}

/** The innermost isolated template that a scope is part of. */
export function isolated_around({ template }: Scope): Template | null {
	while (template && !template.node.isolated) template = template.parent;
	return template;
}
