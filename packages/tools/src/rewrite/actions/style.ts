import { compile, parse, type AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { find_attribute } from '../ast.ts';
import { dedent, indent, paragraphs } from '../layout.ts';
import { refuse } from '../refusal.ts';
import { describe_failure, is_compile_failure, type Source } from '../source.ts';

/**
 * The content of an action's `<style>` for stock Svelte, which scopes no rule to an element of
 * another file. Our compiler scopes the rules to the class `scope`, and `:global` keeps them so.
 */
export function scope_style(source: Source, scope: string, runes: boolean | undefined): string {
	const code = compile_style(source, scope, runes);

	// `@import` and its kin must stay at the top level.
	const open = '<style>';
	const { children } = parse(`${open}${code}</style>`, { modern: true }).css as AST.CSS.StyleSheet;
	const first_rule = children.findIndex((each) => each.type === 'Rule' || each.block);
	const last_statement = (first_rule === -1 ? children : children.slice(0, first_rule)).at(-1);
	const at = last_statement ? last_statement.end - open.length : 0;

	const rules = dedent(code.slice(at));
	const block = first_rule === -1 ? rules : `:global {\n${indent(rules, source.indent)}\n}`;
	return `\n${indent(paragraphs([dedent(code.slice(0, at)), block]), source.indent)}\n`;
}

function compile_style(source: Source, scope: string, runes: boolean | undefined): string {
	const { path, text, ast } = source;

	// With `css="injected"` the rules would be part of the JavaScript.
	const edits = new Edits(text);
	const injected = ast.options && find_attribute(ast.options, 'css');
	if (injected) edits.replace(injected, ' '.repeat(injected.end - injected.start));

	try {
		const options = { filename: path, runes, cssHash: () => scope, experimental: { async: true } };
		return compile(String(edits), options).css?.code ?? '';
	} catch (error) {
		if (!is_compile_failure(error)) throw error;
		const reason =
			'the style of this action can only be scoped if it compiles with no preprocessor';
		refuse(
			source,
			error.position?.[0] ?? 0,
			`${reason}: ${describe_failure(error)}. Move that code to a module`
		);
	}
}
