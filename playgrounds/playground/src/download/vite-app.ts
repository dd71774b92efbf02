import manifest from '../../package.json' with { type: 'json' };
import { map_imports } from '../editor/imports.ts';
import { parse_specifier, range_of } from '../packages/specifier.ts';
import { ENTRY, type SourceFile } from '../project/files.ts';
import { COMPILER_OPTIONS } from '../typescript/options.ts';

/** What the playground has learnt by compiling and running a project. */
export interface Needs {
	async: boolean;
	/** The version that each import of a package got. */
	versions: Map<string, string>;
}

export interface App extends Needs {
	title: string;
	files: SourceFile[];
	/** The path in the app of each of our packages' tarballs. */
	tarballs: Record<string, string>;
	/** The styles that the result has before its own. */
	css: string;
}

/** Where `svelte-template init` keeps them too. */
export const TARBALL_FOLDER = '.svelte-template';

const json = (value: unknown): string => `${JSON.stringify(value, null, '\t')}\n`;

/** Makes a name for a package and a folder. */
export function slug_of(title: string): string {
	const words = title
		.normalize('NFKD')
		.replace(/\p{M}/gu, '')
		.toLowerCase()
		.match(/[a-z\d]+/g);
	return words?.join('-') ?? 'app';
}

/** Moves the versions out of the imports. A second version of a package gets a name of its own. */
function collect_packages({ files, versions }: App): {
	files: SourceFile[];
	dependencies: Record<string, string>;
} {
	const specifiers: string[] = [];
	for (const file of files)
		map_imports(file, (specifier) => (specifiers.push(specifier), specifier));

	const dependencies = new Map<string, string>();

	function replace(specifier: string): string {
		const parsed = parse_specifier(specifier);
		if (!parsed || parsed.name === 'svelte') return specifier;

		const { name, path } = parsed;
		const range = range_of(parsed, specifiers);
		// An import of types alone has not run, but another of the same package may have.
		const twin = [...versions.keys()].find((other) => {
			const found = parse_specifier(other)!;
			return found.name === name && range_of(found, specifiers) === range;
		});
		const version = twin ? versions.get(twin)! : range;

		const is_second = (dependencies.get(name) ?? version) !== version;
		const alias = is_second ? `${name}-${slug_of(version)}` : name;
		dependencies.set(alias, is_second ? `npm:${name}@${version}` : version);
		return alias + path.slice(1);
	}

	return {
		files: files.map((file) => map_imports(file, replace)),
		dependencies: Object.fromEntries([...dependencies].sort())
	};
}

/** The text files of a Vite app that runs a project, by their paths. */
export function vite_app(app: App): Record<string, string> {
	const { title, async, tarballs, css } = app;
	const { files, dependencies } = collect_packages(app);
	const escaped = title.replace(/[&<>[\]*_`\\\n]/g, (character) => `&#${character.charCodeAt(0)};`);

	const { devDependencies } = manifest;
	const tools = {
		'@sveltejs/vite-plugin-svelte': devDependencies['@sveltejs/vite-plugin-svelte'],
		...Object.fromEntries(Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`])),
		vite: devDependencies.vite
	};

	return {
		'README.md': `# ${escaped}

A Vite app from the \`<svelte:template>\` playground. It needs Node 20.19 or later.

\`\`\`sh
npm install
npm run dev     # serves it, with hot reloading
npm run build   # writes the site to dist/
npm run check   # checks its types
\`\`\`

The code is in \`src\`. \`${TARBALL_FOLDER}\` holds the fork of Svelte that compiles templates, and its tools. They are not on npm, so commit that folder. To go back to stock Svelte, run \`npx svelte-template leave\`.
`,
		'.gitignore': 'node_modules\ndist\n',
		'.gitattributes': '*.tgz binary\n',
		'package.json': json({
			name: slug_of(title),
			private: true,
			type: 'module',
			scripts: {
				dev: 'vite',
				build: 'vite build',
				preview: 'vite preview',
				check: 'svelte-template check'
			},
			dependencies: Object.fromEntries(
				Object.entries(dependencies).filter(([name]) => !Object.hasOwn(tools, name))
			),
			devDependencies: tools
		}),
		'tsconfig.json': json({ compilerOptions: COMPILER_OPTIONS, include: ['src'] }),
		'svelte.config.js': async
			? 'export default {\n\tcompilerOptions: { experimental: { async: true } }\n};\n'
			: 'export default {};\n',
		'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [svelte()] });
`,
		// It is outside `src`, where any name may be the user's.
		'main.js': `import { mount } from 'svelte';
import App from './src/${ENTRY}';

mount(App, { target: document.body });
`,
		'index.html': `<!doctype html>
<html lang="en">
	<head>
		<meta charset="utf-8" />
		<meta name="viewport" content="width=device-width, initial-scale=1" />
		<title>${escaped}</title>
		<style>${css}</style>
		<script type="module" src="/main.js"></script>
	</head>
	<body></body>
</html>
`,
		...Object.fromEntries(files.map(({ name, source }) => [`src/${name}`, source]))
	};
}
