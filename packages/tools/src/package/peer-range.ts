import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { parse } from 'yaml';
import { folders_above, shown } from '../rewrite/io/project.ts';
import { features_of, type Feature } from './features.ts';
import type { Files } from './files.ts';
import type { Library } from './library.ts';
import { read_manifest } from './manifest.ts';
import { nodes_of } from './syntax.ts';

type Catalog = Record<string, string | undefined>;

/** The range that is published. pnpm puts its catalog's in place of `catalog:`. */
function published_range(root: string): string | undefined {
	const spec = read_manifest(root).peerDependencies?.svelte;
	if (!spec?.startsWith('catalog:')) return spec;

	const path = folders_above(root)
		.map((folder) => join(folder, 'pnpm-workspace.yaml'))
		.find((each) => existsSync(each));
	const workspace: { catalog?: Catalog; catalogs?: Record<string, Catalog> } | undefined =
		path && parse(readFileSync(path, 'utf8'));

	const name = spec.slice('catalog:'.length) || 'default';
	return (workspace?.catalogs?.[name] ?? (name === 'default' ? workspace?.catalog : {}))?.svelte;
}

function newest_feature(files: Files): (Feature & { file: string }) | undefined {
	let newest;
	for (const [file, bytes] of files) {
		// No feature can be used without one of these.
		if (!file.endsWith('.svelte') && !file.endsWith('.svelte.js') && !bytes.includes('svelte'))
			continue;

		for (const feature of nodes_of(file, bytes.toString()).flatMap(features_of)) {
			if (!newest || semver.gt(feature.since, newest.since)) newest = { ...feature, file };
		}
	}
	return newest;
}

/** A warning, if the range of the peer `svelte` allows a release that lacks what `files` use. */
export function check_peer_range({ root, output }: Library, files: Files): string[] {
	const range = published_range(root);
	const feature = range !== undefined && semver.validRange(range) && newest_feature(files);
	if (!feature) return [];

	const { name, since, file } = feature;
	const is_enough = (part: string): boolean => !semver.intersects(part, `<${since}`);
	if (is_enough(range)) return [];

	// `^4.0.0 || ^5.0.0 || ^6.0.0` keeps its last part, and `>=5` stays open.
	const later = `>=${semver.major(since) + 1}`;
	const parts = range.split('||').map((part) => part.trim());
	const is_open = parts.some((part) => !is_enough(part) && semver.intersects(part, later));
	const kept = parts.filter((part) => is_enough(part) && semver.intersects(part, later));
	const fix = is_open ? `>=${since}` : [`^${since}`, ...kept].join(' || ');

	return [
		`${shown(join(output, file))} uses ${name}, which needs Svelte ${since}, but peerDependencies ` +
			`allows ${range}. In package.json, write "svelte": "${fix}" there.`
	];
}
