import type { AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import type { Template } from './analysis.ts';
import { has_typescript, span } from './ast.ts';
import { hang, indent, indent_at, is_blank, line_end, paragraphs, starts_line } from './layout.ts';
import { gap_of, type Source } from './source.ts';

/** Statements to add to a script, none of them indented. */
export class Additions {
	imports = new Set<string>();
	/** Right after the imports. */
	any_alias = '';
	/** Before the script's own code. */
	head: string[] = [];
	/** At the end. */
	tail: string[] = [];
	/** Function declarations, which come last. */
	helpers = new Set<string>();
}

export function script_language(script: AST.Script | null): string | undefined {
	const value = script?.attributes.find(({ name }) => name === 'lang')?.value;
	return Array.isArray(value) && value[0]?.type === 'Text' ? value[0].data : undefined;
}

export function is_typescript_file({ ast }: Source): boolean {
	return [ast.instance, ast.module].some((script) => script_language(script) === 'ts');
}

/** `generics` allows types in a file that has no `lang="ts"`. */
export function is_typescript_template(source: Source, { node, parent }: Template): boolean {
	const is_stated = script_language(node.instance) === 'ts' || is_typescript_file(source);
	if (is_stated || node.generics || has_typescript(node)) return true;
	return parent !== null && is_typescript_template(source, parent);
}

/** A `<script>` that holds `additions`, or nothing if there are none. */
export function new_script(source: Source, additions: Additions, attributes = ''): string {
	const { imports, any_alias, head, tail, helpers } = additions;
	const code = paragraphs([[...imports].join('\n'), any_alias, ...head, ...tail, ...helpers]);
	return code && `<script${attributes}>\n${indent(code, source.indent)}\n</script>`;
}

export function extend_script(
	source: Source,
	edits: Edits,
	script: AST.Script,
	additions: Additions
): void {
	const { imports, tail, helpers } = additions;
	const head = [additions.any_alias, ...additions.head].filter(Boolean);
	const { text } = source;
	const { body } = script.content;
	const start = span(script.content).start;
	const end = text.lastIndexOf('</', script.end);

	const outer = indent_at(text, script.start);
	const first = body[0] && span(body[0]).start;
	const inner = first && starts_line(text, first) ? indent_at(text, first) : outer + source.indent;
	const lines = (code: string): string => code && hang(`\n${code}`, inner);
	const blocks = (parts: string[]): string => parts.map((part) => `\n${lines(part)}`).join('');

	const code_start = body.findIndex(({ type }) => type !== 'ImportDeclaration');
	const last_import = (code_start === -1 ? body : body.slice(0, code_start)).at(-1);
	const top = [...imports].join('\n');

	if (last_import) {
		// A comment at the end of the line stays with its import.
		const { end: at } = span(last_import);
		const rest = text.slice(at, Math.min(line_end(text, at), end)).replace(/\r$/, '');
		const skip = rest.trimStart().startsWith('//') ? rest.length : 0;
		edits.insert(at + skip, lines(top) + blocks(head));
	} else if (top || head.length > 0) {
		edits.insert(start, `${lines(paragraphs([top, ...head]))}\n`);
	}

	if (tail.length + helpers.size > 0) {
		let at = end;
		while (at > start && is_blank(text[at - 1])) at -= 1;
		edits.insert(at, blocks([...tail, ...helpers]) + (starts_line(text, end) ? '' : `\n${outer}`));
	}
}

/** Adds to the scripts of a file, and creates those that it lacks. `needs_lang` makes it TypeScript. */
export function extend_scripts(
	source: Source,
	edits: Edits,
	module: Additions,
	instance: Additions,
	needs_lang = false
): void {
	const { ast } = source;
	const lang = needs_lang || is_typescript_file(source) ? ' lang="ts"' : '';
	const after = ast.module ?? ast.options;

	const add = (script: string, previous: { end: number } | null): void => {
		const gap = gap_of(source);
		if (script) edits.insert(previous?.end ?? 0, previous ? gap + script : script + gap);
	};

	for (const script of needs_lang ? [ast.module, ast.instance] : []) {
		if (script) edits.insert(script.start + '<script'.length, lang);
	}

	if (ast.module) extend_script(source, edits, ast.module, module);
	else add(new_script(source, module, ` module${lang}`), ast.options);

	if (ast.instance) extend_script(source, edits, ast.instance, instance);
	else
		add(
			new_script(source, instance, lang) || (needs_lang ? `<script${lang}></script>` : ''),
			after
		);
}
