// A component that moves to another folder must still name the same files.
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import parse_value from 'postcss-value-parser';
import type { AST } from 'svelte/compiler';
import type * as TS from 'typescript';
import type { Edits } from '#shared/edits';
import type { Span } from '#shared/lines';
import { typescript } from '../../typecheck/dependencies.ts';
import { each_node, find_attribute, span, ts_part, type Node } from '../ast.ts';
import { refuse } from '../refusal.ts';
import type { Source } from '../source.ts';

/** The file that an import names, unless that is a package's. */
export type Resolve = (importer: string, specifier: string) => string | undefined;

export interface FileSystem {
	resolve: Resolve;
	exists: (path: string) => boolean;
}

/** A path in the source, without its quotes. */
interface Mention extends Span {
	/** `a.png` is a package in an `import`. As a `url` or a `sheet` it is a file, if there is one. */
	kind: 'import' | 'url' | 'sheet';
}

export const is_relative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

function relative_import(importer: string, file: string): string {
	const path = relative(dirname(importer), file).replaceAll(sep, '/') || '.';
	return is_relative(path) ? path : `./${path}`;
}

/** What the file `to` has to write, to import what `from` imports as `specifier`. */
export function rebase(specifier: string, from: string, to: string, files: FileSystem): string {
	if (resolve(dirname(from)) === resolve(dirname(to))) return specifier;
	if (specifier.startsWith('!')) return `!${rebase(specifier.slice(1), from, to, files)}`;

	// An alias such as `#lib` means something else in another package.
	const file = is_relative(specifier)
		? join(dirname(from), specifier)
		: files.resolve(from, specifier);
	if (!file || (!is_relative(specifier) && file === files.resolve(to, specifier))) {
		return specifier;
	}
	return relative_import(to, file) + (specifier.endsWith('/') ? '/' : '');
}

/** The text of a string, or the fixed start of a template literal. */
function in_quotes(node: Node | null | undefined, kind: Mention['kind']): Mention[] {
	if (node?.type === 'TemplateLiteral') return [{ ...span(node.quasis[0]), kind }];
	if (node?.type !== 'Literal' || typeof node.value !== 'string') return [];
	return [{ start: span(node).start + 1, end: span(node).end - 1, kind }];
}

function in_code(source: Source, node: Node, in_values: Set<Node>): Mention[] {
	if ('source' in node) return in_quotes(node.source, 'import');
	if (node.type === 'TSImportType') return in_quotes(ts_part(node, 'argument'), 'import');
	if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];

	const text = (part: object): string => source.text.slice(span(part).start, span(part).end);
	const [first, second] = node.arguments;
	const callee = text(node.callee).replace(/\s/g, '');
	if (second && text(second) === 'import.meta.url') return in_quotes(first, 'url');
	if (callee === 'Object.values') in_values.add(first);
	if (!/^(require|import\.meta\.(glob|resolve|hot\??\.accept))$/.test(callee)) return [];

	const list = first?.type === 'ArrayExpression' ? first.elements : [first];
	const paths = list.flatMap((each) => in_quotes(each, 'import'));
	const has_relative_keys =
		callee === 'import.meta.glob' && paths.some((path) => is_relative(text(path)));
	if (has_relative_keys && (!in_values.has(node) || (second && text(second).includes('base')))) {
		const reason = 'the keys of `import.meta.glob` are relative to its file, so they would change';
		refuse(source, span(node).start, `${reason}. Move the call to a module`);
	}
	return paths;
}

/** `<enhanced:img src>`, and the `src` that svelte-preprocess reads. That of `<img>` is a URL of the page. */
function in_attribute(node: Node): Mention[] {
	const is_image = node.type === 'RegularElement' && node.name === 'enhanced:img';
	if (!is_image && node.type !== 'Script' && node.type !== 'StyleSheet') return [];

	const value = find_attribute(node, 'src')?.value;
	const is_static = Array.isArray(value) && value.length === 1 && value[0].type === 'Text';
	return is_static ? [{ ...span(value[0]), kind: 'url' }] : [];
}

/** `import('./types.js')` in a JSDoc type, and `@import`. */
function in_comment({ text }: Source, { start, end }: Span): Mention[] {
	const comment = text.slice(start, end);
	if (!comment.startsWith('/**') || !comment.includes('import')) return [];

	const ts = typescript();
	const found = new Map<number, Mention>();
	(function visit(node: TS.Node): void {
		const path = ts.isImportTypeNode(node)
			? node.argument
			: ts.isJSDocImportTag(node) && node.moduleSpecifier;
		if (path) {
			const at = start + path.getStart() + 1;
			found.set(at, { start: at, end: start + path.end - 1, kind: 'import' });
		}
		node.getChildren().forEach(visit);
	})(ts.createSourceFile('comment.js', `${comment}\nlet x;`, ts.ScriptTarget.Latest, true));
	return [...found.values()];
}

/** What a string names a file after, in CSS, Sass, Tailwind and CSS modules. */
const BEFORE_A_PATH = /(@(import|use|forward|reference|config|plugin|source)|^from|^not)$/;

function in_sheet({ text, unparsed_styles }: Source, sheet: AST.CSS.StyleSheet): Mention[] {
	const content = text.slice(sheet.content.start, sheet.content.end);
	const found: Mention[] = [];
	let offset = sheet.content.start;

	function visit(nodes: parse_value.Node[], kind: Mention['kind'] | undefined): void {
		for (const node of nodes) {
			const start = offset + node.sourceIndex + (node.type === 'string' ? 1 : 0);
			const is_path = node.type === 'string' || (node.type === 'word' && nodes.length === 1);

			if (is_path && kind) {
				found.push({ start, end: start + node.value.length, kind });
			} else if (node.type === 'function') {
				visit(node.nodes, /(url|image-set)$/i.test(node.value) ? 'url' : undefined);
			} else if (node.type === 'word' && kind !== 'url') {
				kind = BEFORE_A_PATH.test(node.value) ? 'sheet' : undefined;
			}
		}
	}

	// Sass is read by the line, since an apostrophe in a `//` comment would open a string.
	const has_line_comments = unparsed_styles.has(sheet.start) || find_attribute(sheet, 'lang');
	for (const part of has_line_comments ? content.split('\n') : [content]) {
		visit(parse_value(part).nodes, undefined);
		offset += part.length + 1;
	}
	return found;
}

/** Whether a name with no `./` is that of a file beside `importer`, which wins over a package. */
function is_local(name: string, kind: Mention['kind'], importer: string, files: FileSystem) {
	if (kind === 'import' || /^([a-z][\w+.-]*:|[/#]|$)/i.test(name)) return false;

	const written = name.replace(/[?#].*/, '');
	const path = join(dirname(importer), written.replaceAll('%20', ' '));
	if (kind === 'url') return files.exists(path);

	const stems = [path, join(dirname(path), `_${basename(path)}`)];
	const suffixes = ['', '.css', '.scss', '.sass', '.less', '.styl'];
	return stems.some((stem) => suffixes.some((suffix) => files.exists(stem + suffix)));
}

/** Makes the paths in a file's code, markup and styles lead to the same places from the file `to`. */
export function rebase_paths(source: Source, edits: Edits, to: string, files: FileSystem): void {
	const { path, text, ast } = source;
	if (resolve(dirname(path)) === resolve(dirname(to))) return;

	const mentions = ast.comments.flatMap((comment) => in_comment(source, comment));
	const in_values = new Set<Node>();
	each_node(ast, (node) => {
		mentions.push(...in_code(source, node, in_values), ...in_attribute(node));
		if (node.type === 'StyleSheet') mentions.push(...in_sheet(source, node));
	});

	for (const { start, end, kind } of mentions) {
		const written = text.slice(start, end);
		const name =
			!is_relative(written) && is_local(written, kind, path, files) ? `./${written}` : written;
		const moved = rebase(name, path, to, files);

		if (moved === written) {
			if (is_relative(written) || !is_local(written, kind, to, files)) continue;
			const reason = `"${written}" would name a file beside ${basename(to)}`;
			refuse(source, start, `${reason}. Rename that file`);
		}

		// The name of a folder, such as `(app)`, may need quotes that the path did not.
		const quote = text[start - 1];
		const is_quoted = /['"`]/.test(quote);
		if (is_quoted && !moved.includes(quote)) edits.replace({ start, end }, moved);
		else if (is_quoted && text[end] === quote)
			edits.replace({ start: start - 1, end: end + 1 }, JSON.stringify(moved));
		else edits.replace({ start, end }, /[\s'"()]/.test(moved) ? JSON.stringify(moved) : moved);
	}
}
