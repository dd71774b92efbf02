// A new key goes where a formatter of `package.json` would put it, so that its check still passes.

const DEPENDENCIES = [
	'dependencies',
	'devDependencies',
	'dependenciesMeta',
	'peerDependencies',
	'peerDependenciesMeta',
	'optionalDependencies',
	'bundledDependencies',
	'bundleDependencies'
];
const SCRIPTS = ['scripts', 'wireit'];
const OVERRIDES = ['resolutions', 'overrides'];
const SETTINGS = ['husky', 'simple-git-hooks', 'lint-staged', 'config', 'browserslist', 'prettier'];
const ENGINES = ['devEngines', 'engines', 'volta', 'packageManager'];

const BY_OXFMT = [SCRIPTS, DEPENDENCIES, OVERRIDES, SETTINGS, ENGINES].flat();
const BY_SORT_PACKAGE_JSON = [SCRIPTS, SETTINGS, OVERRIDES, DEPENDENCIES, ENGINES].flat();

export const SORTERS = ['sort-package-json', 'prettier-plugin-packagejson'];

/**
 * Which of its `siblings` the last of `keys` goes before, if any. `has_sorter` says whether the
 * project has one of `SORTERS`.
 */
export function next_key(keys: string[], siblings: string[], has_sorter: boolean) {
	const key = keys.at(-1)!;
	if (keys.length > 1)
		return DEPENDENCIES.includes(keys[0]) ? siblings.find((other) => other > key) : undefined;

	const order = has_sorter ? BY_SORT_PACKAGE_JSON : BY_OXFMT;
	if (!order.includes(key)) return undefined;

	const earlier = order.slice(0, order.indexOf(key));
	const last = siblings.findLastIndex((other) => earlier.includes(other));
	return last === -1 ? siblings.find((other) => order.includes(other)) : siblings[last + 1];
}
