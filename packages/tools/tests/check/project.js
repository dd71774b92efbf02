import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create_project, run } from 'harness/project';

export const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const bin = here('bin/svelte-template.js');
export const official_check = here('node_modules/svelte-check/bin/svelte-check');

export const tsconfig = (options = {}) =>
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
		include: ['src']
	});

/** A project with our `svelte` and these files in `src`. */
export function project_with(sources, options, svelte = 'svelte') {
	const project = create_project({
		'package.json': JSON.stringify({ type: 'module', peerDependencies: { svelte: '^5.0.0' } }),
		'tsconfig.json': tsconfig(options),
		'svelte.config.js': 'export default { compilerOptions: { experimental: { async: true } } };',
		...Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]))
	});
	mkdirSync(join(project.root, 'node_modules'));
	for (const [name, target] of Object.entries({ svelte, typescript: 'typescript' })) {
		const link = join(project.root, 'node_modules', name);
		symlinkSync(realpathSync(here(`node_modules/${target}`)), link, 'junction');
	}
	return project;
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
export async function diagnose(root, command, ...options) {
	const args = [...command, '--output', 'machine-verbose', ...options];
	const { status, stdout, stderr } = await run(process.execPath, args, root);
	if (!stdout.includes(' COMPLETED ')) throw new Error(stdout + stderr);

	const diagnostics = stdout
		.split('\n')
		.filter((line) => /^\d+ \{/.test(line))
		.map((line) => JSON.parse(line.slice(line.indexOf('{'))));
	const of = (name) => diagnostics.filter(({ filename }) => filename === join('src', name));
	return { status, diagnostics, of };
}
