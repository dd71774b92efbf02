import { analyze, type Analysis as Compiler, type AST } from 'svelte/compiler';
import { contains, is_element, static_attribute, type Element, type Node } from './ast.ts';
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
	// A sheet in Sass or the like is blanked, and later moved as it is. All else must parse.
	const unparsed = unparsed_styles(file.text);

	try {
		const analysis = analyze(blank_styles(file.text, unparsed), { runes });
		const elements = [...analysis.markup.keys()].filter((node) => is_element(node));

		return {
			...analysis,
			source: to_source(file, analysis.ast, new Set(unparsed.map(({ start }) => start))),
			elements: elements.sort((a, b) => a.start - b.start)
		};
	} catch (error) {
		if (!is_compile_failure(error)) throw error;
		refuse(file, error.position?.[0] ?? 0, describe_failure(error));
	}
}

/** Analyses a text that an earlier step of a rewrite has made. */
export function analyze_text(path: string, text: string): Analysis {
	return analyze_file({ path, text, restore: (same) => same });
}

/** Empties the sheets that only a preprocessor can read, and keeps all offsets. */
export function blank_styles(text: string, sheets = unparsed_styles(text)): string {
	for (const { content } of sheets) {
		text = text.slice(0, content.start).padEnd(content.end) + text.slice(content.end);
	}
	return text;
}

function unparsed_styles(text: string): AST.CSS.StyleSheet[] {
	if (!text.includes('<style')) return [];
	try {
		return analyze(text, { loose: true })
			.unparsed.filter((node) => node.type === 'StyleSheet')
			.filter((node) => static_attribute(node, 'lang'));
	} catch {
		// The strict parser stops too, and says why.
		return [];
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

export function references_in({ references }: Analysis, range: object): Reference[] {
	return references.filter((reference) => contains(range, reference));
}
