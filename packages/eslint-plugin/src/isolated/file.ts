import type { Node, Program } from 'estree';
import * as compiler from 'svelte/compiler';
import type { AST } from 'svelte/compiler';
import type { Definition, Markup } from '../markup.ts';
import { blank, contains, count_line_ends, type Span } from '../text.ts';

type Statement = Program['body'][number];

/** eslint-plugin-svelte applies an `<!-- eslint-disable -->` to the host's reports too, by position. */
const END_DIRECTIVES = '<!-- eslint-enable -->';

const ACTION_BODY = ' action><target/></svelte:template>';

/**
 * Writes an isolated template as the component file that it stands for: its body, at the same
 * offset, line and column, and around it what it can see of the host's module scope.
 */
export function as_file(text: string, markup: Markup, { node, body }: Definition): string {
	const own = new Set([
		...statements_of(text, node.instance).flatMap(({ names }) => names),
		...node.fragment.nodes.map((child) => {
			if (child.type === 'SnippetBlock') return child.expression.name;
			return child.type === 'InlineTemplate' ? child.id?.name : null;
		})
	]);
	const content = text.slice(body.start, body.end);

	let before = '';
	let after = '';
	const lead = blank(text.slice(0, body.start));

	// Declarations come first where there is room, for the rules that mind the order.
	for (const part of [module_script(text, markup, own), siblings(markup, own, content)]) {
		if (pad(before + part, lead)) before += part;
		else after += part;
	}
	return (pad(before, lead) ?? lead) + content + END_DIRECTIVES + after;
}

/** Fills `text` up to the length, the line and the column at which `lead` ends, if it can. */
function pad(text: string, lead: string): string | null {
	const lines = count_line_ends(lead) - count_line_ends(text);
	const column = lines > 0 ? lead.length - lead.search(/(?<=[^ ]) *$/) : 0;
	const spaces = lead.length - text.length - lines - column;

	if (lines < 0 || spaces < 0 || (lines === 0 && count_line_ends(text) > 0)) return null;
	return text + ' '.repeat(spaces) + '\n'.repeat(lines) + ' '.repeat(column);
}

/** The host's module script and imports, less what the template declares for itself. */
function module_script(text: string, { root }: Markup, own: Set<unknown>): string {
	const imports = statements_of(text, root.instance).filter(
		({ statement }) => statement.type === 'ImportDeclaration'
	);
	const taken = new Set(own);
	const is_free = (name: string) => !taken.has(name) && !!taken.add(name);

	const code = [...statements_of(text, root.module), ...imports].flatMap(
		({ statement, names, slice }) => {
			if (statement.type === 'ImportDeclaration') {
				const keyword = 'importKind' in statement && statement.importKind === 'type' ? 'type ' : '';
				return statement.specifiers
					.filter(({ local }) => is_free(local.name))
					.map((specifier) => {
						const name = slice(specifier);
						const clause = specifier.type === 'ImportSpecifier' ? `{${name}}` : name;
						return `import ${keyword}${clause} from${slice(statement.source)}`;
					});
			}

			const visible = names.filter((name) => !own.has(name));
			if (visible.length === 0) return [];
			return visible.length === names.length ? slice(statement) : `let ${visible.join(',')}`;
		}
	);

	const lang = [root.module, root.instance]
		.flatMap((script) => script?.attributes ?? [])
		.find(({ name }) => name === 'lang');
	if (!lang && code.length === 0) return '';

	return `<script module ${lang ? text.slice(lang.start, lang.end) : ''}>${code.join(';')}</script>`;
}

/** An empty definition for each top-level template and snippet that the body may name. */
function siblings({ root, definitions }: Markup, own: Set<unknown>, content: string): string {
	const tags = definitions
		.filter(
			({ fragment, binding }) => fragment === root.fragment && !(binding && own.has(binding.name))
		)
		.filter(({ name }) => name !== null && content.includes(name))
		.map(({ name, node }) => `<svelte:template name="${name}"${node.action ? ACTION_BODY : '/>'}`);

	// A string `this` is valid only in a file with a template.
	if (tags.length === 0 && content.includes('<svelte:component')) {
		tags.push('<svelte:template name="any-template"/>');
	}

	const snippets = root.fragment.nodes
		.flatMap((node) => (node.type === 'SnippetBlock' ? node.expression.name : []))
		.filter((name) => content.includes(name) && !own.has(name));

	return [...tags, ...snippets.map((name) => `{#snippet ${name}()}{/snippet}`)].join('');
}

/** Each statement of a script, with the names that it declares at the top level. */
function statements_of(
	text: string,
	script: AST.Script | null
): Array<{ statement: Statement; names: string[]; slice: (node: Node) => string }> {
	if (!script) return [];

	const source = text.slice(script.start, script.end);
	const slice = (node: Node) =>
		source.slice((node as Node & Span).start, (node as Node & Span).end);
	try {
		// The host's `lang="ts"` holds for the whole file, and TypeScript reads plain scripts too.
		const { ast, bindings, module, instance } = compiler.analyze(
			`${source}<script ${other_context(script)} lang="ts"></script>`
		);
		const declared = bindings.filter(({ scope }) => scope === module || scope === instance);
		const { content } = (script.context === 'module' ? ast.module : ast.instance)!;

		return content.body.map((statement) => {
			const names = declared
				.filter(({ declaration }) =>
					contains(statement as Node & Span, (declaration as Span).start)
				)
				.map(({ name }) => name);
			return { statement, names, slice };
		});
	} catch {
		// The user's own parser reports the syntax error, when it comes to this script.
		return [];
	}
}

function other_context(script: AST.Script): string {
	return script.context === 'module' ? '' : 'module';
}
