import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { is_source_folder, list_files } from './disk.ts';

type Runes = boolean | undefined | ((options: { filename: string }) => boolean | undefined);

/** The nearest folder with a `package.json`, or else the file's own. */
export function find_root(file: string): string {
	const start = dirname(resolve(file));
	for (let folder = start; ; folder = dirname(folder)) {
		if (existsSync(join(folder, 'package.json'))) return folder;
		if (folder === dirname(folder)) return start;
	}
}

const settings = new Map<string, Promise<Runes>>();

async function load_setting(root: string): Promise<Runes> {
	const path = ['js', 'mjs', 'cjs']
		.map((extension) => join(root, `svelte.config.${extension}`))
		.find((each) => existsSync(each));
	if (!path) return undefined;

	try {
		const config = (await import(pathToFileURL(path).href)) as {
			default?: { compilerOptions?: { runes?: Runes } };
		};
		return config.default?.compilerOptions?.runes;
	} catch (error) {
		const reason = String(error).split('\n')[0];
		console.warn(`Could not load ${path}, so its \`runes\` option is not used: ${reason}`);
	}
}

/** What the project's `compilerOptions.runes` says of a file. */
export async function project_runes(file: string): Promise<boolean | undefined> {
	const root = find_root(file);
	if (!settings.has(root)) settings.set(root, load_setting(root));

	const runes = await settings.get(root);
	return typeof runes === 'function' ? runes({ filename: resolve(file) }) : runes;
}

/** Says why a component may be needed by more than `host`. It errs on the side of keeping. */
export function other_user(root: string, component: string, host: string): string | undefined {
	const name = basename(component);
	if (name.startsWith('+')) return 'it is a route';
	if (relative(root, component).startsWith('..')) return 'it is outside the project';
	if (component.includes('node_modules')) return 'it belongs to a package';

	const is_output = (folder: string): boolean => folder === 'dist' || folder === 'build';
	const enters = (folder: string): boolean =>
		folder === '.storybook' || (is_source_folder(folder) && !is_output(folder));

	for (const path of list_files(root, enters)) {
		if (path === component || !/\.([cm]?[jt]sx?|svelte|svx|mdx?|astro|html|json)$/.test(path))
			continue;

		const text = readFileSync(path, 'utf8');
		const mentions = text.split(`/${name}`).length - 1;
		if (mentions > (path === resolve(host) ? 1 : 0)) return `${relative(root, path)} mentions it`;
		if (
			/\*[^'"`\n]*svelte|\$\{[^`\n]*\.svelte`/.test(text) &&
			/import(\.meta\.glob|\()/.test(text)
		) {
			return `${relative(root, path)} imports components by a pattern`;
		}
	}
}
