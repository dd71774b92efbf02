// Which other files of a project import a component, by its name or by a pattern.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { analyze } from 'svelte/compiler';
import type * as TS from 'typescript';
import { typescript } from '../../typecheck/dependencies.ts';
import { each_node, span } from '../ast.ts';
import type { Change } from '../change.ts';
import type { Resolve } from '../inline/paths.ts';
import { create_resolver } from './aliases.ts';
import type { Flags } from './command.ts';
import { is_script } from './other-files.ts';
import { find_root, shown } from './project.ts';
import { config_for } from './settings.ts';
import { is_within, list_sources, type Sources } from './walk.ts';

export const MAY_IMPORT = /\.([cm]?[jt]sx?|svelte|svx|mdx?|astro|vue|html|json)$/;

/** The pattern of `./${name}.svelte` or `'./' + name + '.svelte'`, with `*` for each variable. */
function to_pattern(node: TS.Expression): string {
	const ts = typescript();
	if (ts.isStringLiteralLike(node)) return node.text;
	if (ts.isTemplateExpression(node)) {
		return node.head.text + node.templateSpans.map(({ literal }) => `*${literal.text}`).join('');
	}
	const is_sum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
	return is_sum ? to_pattern(node.left) + to_pattern(node.right) : '*';
}

function patterns_in_script(path: string, code: string): string[] {
	const ts = typescript();
	const patterns: string[] = [];

	(function visit(node: TS.Node): void {
		ts.forEachChild(node, visit);
		if (!ts.isCallExpression(node) || node.arguments.length === 0) return;

		const [first, second] = node.arguments;
		const callee = node.expression.getText().replace(/\s/g, '');
		if (callee === 'import' || callee === 'require') {
			// With no fixed start a bundler finds nothing. webpack lets a variable span folders.
			const pattern = to_pattern(first);
			if (pattern.indexOf('*') > 0) patterns.push(pattern, pattern.replace(/\*.*\*|\*/, '*/**/*'));
		} else if (callee === 'import.meta.glob') {
			const list = ts.isArrayLiteralExpression(first) ? [...first.elements] : [first];
			const has_base = second?.getText().includes('base');
			const included = list.map(to_pattern).filter((pattern) => !pattern.startsWith('!'));
			patterns.push(...(has_base ? ['**'] : included));
		} else if (callee === 'require.context') {
			patterns.push(`${to_pattern(first)}/**`);
		}
	})(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));

	return patterns;
}

/** The patterns by which a file imports others. */
function patterns_in(path: string, text: string): string[] {
	if (!/import\s*[.(]|require\s*[.(]/.test(text)) return [];
	if (is_script(path)) return patterns_in_script(path, text);

	try {
		const calls: string[] = [];
		const { ast, unparsed } = analyze(text, { loose: true });
		each_node(ast, (node) => {
			if (node.type !== 'ImportExpression' && node.type !== 'CallExpression') return;
			calls.push(text.slice(span(node).start, span(node).end));
			return false;
		});

		const is_read = path.endsWith('.svelte') && !unparsed.some(({ type }) => type === 'Script');
		const patterns = patterns_in_script('calls.ts', calls.join(';\n'));
		if (is_read || patterns.length > 0) return patterns;
	} catch {
		// Such as Markdown.
	}
	return /import\.meta\.glob|import\(`/.test(text) && !path.endsWith('.md') ? ['**'] : [];
}

const to_posix = (path: string): string => path.replaceAll(sep, '/');

function matches(importer: string, pattern: string, file: string, resolve: Resolve): boolean {
	if (pattern.startsWith('**')) return picomatch.isMatch(to_posix(file), pattern, { dot: true });

	// Only the rest is a pattern: the name of a folder such as `(app)` or `[id]` is not.
	const wildcard = pattern.search(/[*?{]/);
	const cut = pattern.lastIndexOf('/', wildcard === -1 ? undefined : wildcard) + 1;
	const folder = resolve(importer, pattern.slice(0, cut) || './');
	const rest = pattern.slice(cut);

	// An alias that is not known may lead anywhere.
	if (!folder || (!pattern.startsWith('.') && !existsSync(folder))) {
		return picomatch.isMatch(to_posix(file), `**/${rest}`, { dot: true });
	}
	const route = to_posix(relative(folder, file));
	return is_within(folder, file) && picomatch.isMatch(route, rest, { dot: true });
}

/** Whether a file imports `file` by a pattern. In doubt it does. */
export function imports_by_pattern(
	importer: { path: string; text: string },
	file: string,
	resolve: Resolve
): boolean {
	return patterns_in(importer.path, importer.text).some((pattern) =>
		matches(importer.path, pattern, file, resolve)
	);
}

/** Whether `exports` in `package.json` has a pattern such as `./src/*.svelte` for the file. */
function is_exported(root: string, file: string): boolean {
	const path = join(root, 'package.json');
	if (!existsSync(path)) return false;

	const route = `./${to_posix(relative(root, file))}`;
	const has = (value: unknown): boolean => {
		if (typeof value !== 'string') return Object.values(value ?? {}).some(has);
		const [start, end] = value.split('*');
		return end !== undefined && route.startsWith(start) && route.endsWith(end);
	};
	return has(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')).exports);
}

export function list_importers(root: string): Sources {
	const is_output = (folder: string): boolean =>
		dirname(folder) === root && ['dist', 'build'].includes(basename(folder));
	const sources = list_sources(root, is_output);
	return { ...sources, files: sources.files.filter((path) => MAY_IMPORT.test(path)) };
}

/** A new file beside `posts/first.svelte` would be a post too, for `import.meta.glob('./posts/*')`. */
export async function describe_new_matches(changes: Change[], flags: Flags): Promise<string[]> {
	const created = changes.filter(({ before }) => before === null).map(({ path }) => path);
	const notes: string[] = [];

	for (const root of new Set(created.map(find_root))) {
		let resolve: Resolve | undefined;

		for (const path of list_importers(root).files) {
			const text = readFileSync(path, 'utf8');
			if (!text.includes('import.meta.glob')) continue;

			const found = (resolve ??= await create_resolver(path, await config_for(path, flags)));
			const patterns = patterns_in(path, text);
			const matched = created
				.filter((file) => is_within(root, file))
				.filter((file) => patterns.some((pattern) => matches(path, pattern, file, found)));
			if (matched.length === 0) continue;

			const list = matched.map(shown).join(', ');
			notes.push(`The \`import.meta.glob\` in ${shown(path)} may now match ${list} too`);
		}
	}
	return notes;
}

/** Says why a component may be needed by more than `host`. In doubt it is. Takes real paths. */
export function reason_to_keep(component: string, host: string, resolve: Resolve) {
	const [root, name] = [find_root(host), basename(component)];
	if (name.startsWith('+')) return 'it is a route';
	if (!is_within(root, component)) return 'it is outside the project';
	if (relative(root, component).split(sep).includes('node_modules'))
		return 'it belongs to a package';
	if (is_exported(root, component)) return 'package.json exports it';

	const { files, linked } = list_importers(root);
	if (linked.has(component)) return 'a link leads to it';

	for (const path of files.filter((each) => each !== component)) {
		const text = readFileSync(path, 'utf8');
		const importer = to_posix(relative(root, path));

		// The host is searched without the import that goes.
		const mentions = ['/', '"', "'"].flatMap((start) => text.split(start + name).slice(1));
		const imports_by_name = path === host && mentions.length > 0;
		if (mentions.length > (imports_by_name ? 1 : 0)) return `${importer} mentions it`;

		if (imports_by_pattern({ path, text }, component, resolve)) {
			return `${importer} imports components by a pattern`;
		}
	}
}
