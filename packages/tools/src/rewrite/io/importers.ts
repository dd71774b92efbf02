// Which other files of a project import a component, by its name or by a pattern.
import { existsSync, readFileSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { analyze } from 'svelte/compiler';
import type * as TS from 'typescript';
import { is_script, type Source } from '../../setup/text/script.ts';
import { typescript } from '../../typecheck/dependencies.ts';
import { each_node, span, static_string } from '../ast.ts';
import type { Change } from '../change.ts';
import { is_relative, type Resolve } from '../inline/paths.ts';
import { refuse } from '../refusal.ts';
import { create_resolvers } from './aliases.ts';
import type { Flags } from './command.ts';
import { read_text } from './disk.ts';
import { may_hold_source, MAY_IMPORT } from './other-files.ts';
import { find_installed, is_exported, split_specifier } from './packages.ts';
import { find_root, is_within, portable_path, shown } from './project.ts';
import { list_sources, type Sources } from './walk.ts';
import { find_project, find_projects, manifest_of } from './workspace.ts';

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
	const matches_in_package = (glob: string): boolean =>
		is_within(find_root(importer), file) && picomatch.isMatch(to_posix(file), glob, { dot: true });
	if (pattern.startsWith('**')) return matches_in_package(pattern);

	// Only the rest is a pattern: the name of a folder such as `(app)` or `[id]` is not.
	const wildcard = pattern.search(/[*?{]/);
	const cut = pattern.lastIndexOf('/', wildcard === -1 ? undefined : wildcard) + 1;
	const folder = resolve(importer, pattern.slice(0, cut) || './');
	const rest = pattern.slice(cut);

	// An alias that is not known may lead anywhere. The name of an installed package does not.
	if (!folder || (!pattern.startsWith('.') && !existsSync(folder))) {
		const [name] = split_specifier(pattern);
		const installed = find_installed(importer, name);
		if (!installed) return matches_in_package(`**/${rest}`);
		return (
			is_within(installed, file) && picomatch.isMatch(to_posix(file), `**/${rest}`, { dot: true })
		);
	}
	const route = portable_path(folder, file);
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

/** The files of a project that may import a component, in all packages of its workspace. */
export async function list_importers(root: string, flags: Flags): Promise<Sources> {
	const sources = list_sources(root, { for_importers: true });
	const files: string[] = [];
	for (const path of sources.files) if (await may_hold_source(path, flags)) files.push(path);
	return { ...sources, files };
}

/** Whether a text has a path that may lead to `file`. Only one in quotes can be ruled out. */
export function mentions({ path, text }: Source, file: string, resolve: Resolve): boolean {
	const name = basename(file);
	return text.split(/["'`?]/).some((part) => {
		const rests = `/${part}`.split(`/${name}`).slice(1);
		if (rests.some((rest) => /^(?!\.?\w)./s.test(rest))) return true;
		if (rests.at(-1) !== '') return false;

		const found = resolve(path, part);
		return !found || found === file || (basename(found) === name && !existsSync(found));
	});
}

/** Refuses a component that imports a package which the file it moves to would not find. */
export function check_dependencies(component: Source, host: string): void {
	if (find_root(component.path) === find_root(host)) return;

	each_node(analyze(component.text, { loose: true }).ast, (node) => {
		const specifier = 'source' in node && node.source && static_string(node.source);
		if (!specifier || is_relative(specifier)) return;

		const [name] = split_specifier(specifier);
		if (!find_installed(component.path, name) || find_installed(host, name)) return;
		const reason = `${shown(host)} could not import ${name}`;
		refuse(component, span(node).start, `${reason}. Add it to the dependencies of that package`);
	});
}

/** A new file beside `posts/first.svelte` would be a post too, for `import.meta.glob('./posts/*')`. */
export async function describe_new_matches(changes: Change[], flags: Flags): Promise<string[]> {
	const created = changes.filter(({ before }) => before === null).map(({ path }) => path);
	const resolver_for = create_resolvers(flags);
	const notes: string[] = [];

	for (const root of find_projects(created)) {
		// A note is not worth loading each package's configuration for its other extensions.
		const { files } = list_sources(root, { for_importers: true });
		for (const path of files.filter((each) => MAY_IMPORT.test(each))) {
			const text = readFileSync(path, 'utf8');
			if (!text.includes('import.meta.glob')) continue;

			const resolve = await resolver_for(path);
			const patterns = patterns_in(path, text);
			const matched = created
				.filter((file) => is_within(root, file))
				.filter((file) => patterns.some((pattern) => matches(path, pattern, file, resolve)));
			if (matched.length === 0) continue;

			const list = matched.map(shown).join(', ');
			notes.push(`The \`import.meta.glob\` in ${shown(path)} may now match ${list} too`);
		}
	}
	return notes;
}

/**
 * Says why a component may still be needed, once `host` has its new text. In doubt it is.
 * Takes real paths.
 */
export async function reason_to_keep(component: string, host: Source, flags: Flags) {
	const [root, own, name] = [find_project(host.path), find_root(component), basename(component)];
	if (name.startsWith('+')) return 'it is a route';
	if (!is_within(root, component)) return 'it is outside the project';
	if (relative(root, component).split(sep).includes('node_modules'))
		return 'it belongs to a package';

	const manifest = manifest_of(own);
	if (
		existsSync(manifest) &&
		is_exported({ path: manifest, text: read_text(manifest) }, own, component)
	)
		return `${portable_path(root, manifest)} exports it`;

	const { files, linked } = await list_importers(root, flags);
	if (linked.has(component)) return 'a link leads to it';

	const resolver_for = create_resolvers(flags);
	for (const path of new Set([host.path, ...files])) {
		const file = path === host.path ? host : { path, text: readFileSync(path, 'utf8') };
		if (path === component) continue;
		if (!file.text.includes(name) && patterns_in(path, file.text).length === 0) continue;

		const [importer, resolve] = [portable_path(root, path), await resolver_for(path)];
		if (mentions(file, component, resolve)) return `${importer} mentions it`;
		if (imports_by_pattern(file, component, resolve))
			return `${importer} imports components by a pattern`;
	}
}
