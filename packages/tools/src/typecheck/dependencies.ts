// The official tools `require` whichever `typescript` and `svelte2tsx` the package manager has put
// beside them. That may be the project's TypeScript 7, which has no JavaScript API, or an old
// svelte2tsx.
import Module, { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';

type Resolve = (
	request: string,
	parent: { filename?: string | null } | undefined,
	is_main: boolean,
	options?: { paths?: string[] }
) => string;

const require = createRequire(import.meta.url);

const OFFICIAL = [
	'svelte-check',
	'svelte-language-server',
	'svelte2tsx',
	'typescript-svelte-plugin'
];

/** Resolves `typescript` for us and for the official tools. */
let with_typescript = require;

/** Loaded late, and with `require`: `import` would scan all of it for exports. */
export function typescript(): typeof import('typescript') {
	return with_typescript('typescript');
}

/** Uses the TypeScript of the project in `folder`, as svelte-check does, if that has an API. */
export function prefer_typescript_of(folder: string): void {
	const from_project = createRequire(join(folder, 'package.json'));
	try {
		const major = parseInt(from_project('typescript/package.json').version);
		if (major === 5 || major === 6) with_typescript = from_project;
	} catch {
		// The project has none.
	}
}

/** Call this before loading an official tool. What the project's own code requires is unchanged. */
export function pin_dependencies(): void {
	const folders = OFFICIAL.map((name) => dirname(require.resolve(`${name}/package.json`)) + sep);
	const loader = Module as unknown as { _resolveFilename: Resolve };
	const resolve = loader._resolveFilename;

	loader._resolveFilename = function (request, parent, is_main, options) {
		const [name] = request.split('/');
		const pinned = name === 'typescript' ? with_typescript : name === 'svelte2tsx' && require;
		// With `paths`, a tool asks what the project has installed.
		return pinned && !options?.paths && folders.some((each) => parent?.filename?.startsWith(each))
			? pinned.resolve(request)
			: resolve.call(this, request, parent, is_main, options);
	};
}
