import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create_project, pack, run, run_ok, write_files } from 'harness/project';

export const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const bin = here('bin/svelte-template.js');
export const official_check = here('node_modules/svelte-check/bin/svelte-check');

export const tsconfig = (options = {}, rest = {}) =>
	JSON.stringify({
		compilerOptions: {
			target: 'esnext',
			module: 'esnext',
			moduleResolution: 'bundler',
			strict: true,
			checkJs: true,
			noEmit: true,
			skipLibCheck: true,
			verbatimModuleSyntax: true,
			types: [],
			...options
		},
		include: ['src'],
		...rest
	});

/** Installs one of our own dependencies in a project, under this name. */
export function link(root, name, target = `node_modules/${name}`) {
	const path = join(root, 'node_modules', name);
	mkdirSync(dirname(path), { recursive: true });
	symlinkSync(realpathSync(here(target)), path, 'junction');
}

function create(sources, config) {
	return create_project({
		'package.json': JSON.stringify({ type: 'module', peerDependencies: { svelte: '^5.0.0' } }),
		'tsconfig.json': config,
		'svelte.config.js': 'export default { compilerOptions: { experimental: { async: true } } };',
		...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]))
	});
}

/** A project with our `svelte` and these files in `src`. */
export function project_with(sources, options, svelte = 'svelte') {
	const project = create(sources, tsconfig(options));
	link(project.root, 'svelte', `node_modules/${svelte}`);
	link(project.root, 'typescript');
	return project;
}

/** A project with these files in `src`, in which npm has installed our tarballs and `packages`. */
export async function installed_project(sources, packages, config = tsconfig()) {
	const project = create(sources, config);
	const devDependencies = {
		svelte: `file:${await pack('svelte', project.root)}`,
		'svelte-template-tools': `file:${await pack('tools', project.root)}`,
		...packages
	};
	const manifest = {
		type: 'module',
		imports: { '#lib/*': './src/lib/*' },
		devDependencies,
		// The package `node` chooses its binary in an install script.
		allowScripts: { node: true }
	};
	write_files(project.root, { 'package.json': JSON.stringify(manifest) });
	await run_ok('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], project.root);

	const tools = join(project.root, 'node_modules/svelte-template-tools');
	return { ...project, bin: join(tools, 'bin/svelte-template.js') };
}

export function position_at(text, offset) {
	const lines = text.slice(0, offset).split('\n');
	return { line: lines.length - 1, character: lines.at(-1).length };
}

export function offset_at(text, { line, character }) {
	return text.split('\n', line).reduce((sum, each) => sum + each.length + 1, character);
}

/** In an expectation, `«2322 text»` is a diagnostic with that code over exactly that text. */
export const unmark = (marked) => marked.replace(/«\S+ |»/g, '');

export function mark(text, diagnostics) {
	const marks = diagnostics.flatMap(({ code, start, end }) => [
		{ offset: offset_at(text, end), mark: '»' },
		{ offset: offset_at(text, start), mark: `«${code} ` }
	]);
	return marks
		.sort((a, b) => b.offset - a.offset)
		.reduce((all, { offset, mark }) => all.slice(0, offset) + mark + all.slice(offset), text);
}

/** Runs a checker, and gives its exit status and its diagnostics by the name of the source. */
export async function diagnose(project, command, ...options) {
	const { root, node = process.execPath } =
		typeof project === 'string' ? { root: project } : project;
	const args = [...command, '--output', 'machine-verbose', ...options];
	const { status, stdout, stderr } = await run(node, args, root);
	if (!stdout.includes(' COMPLETED ')) throw new Error(stdout + stderr);

	const diagnostics = stdout
		.split('\n')
		.filter((line) => /^\d+ \{/.test(line))
		.map((line) => JSON.parse(line.slice(line.indexOf('{'))));
	const of = (name) => diagnostics.filter(({ filename }) => filename === join('src', name));
	return { status, stderr, diagnostics, of };
}
