import { join } from 'node:path';
import { shown } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { name_in } from './files.ts';
import type { Library } from './library.ts';
import { read_manifest } from './manifest.ts';

function paths_in(value: unknown): string[] {
	if (typeof value === 'string') return [value];
	return Object.values(value ?? {}).flatMap(paths_in);
}

/**
 * The action `press.svelte` is published as `press.svelte.js`. Refuses `exports` that name its old
 * file, and returns a warning for each action that a pattern such as `./dist/*` used to match.
 */
export function check_exports({ root, input, output }: Library, actions: string[]): string[] {
	const exported = paths_in(read_manifest(root).exports);

	return actions.flatMap((name) => {
		const path = `./${name_in(root, join(output, name))}`;
		const change = `${shown(join(input, name))} is an action, and so is published as ${path}.js`;
		if (exported.includes(path)) {
			const fix = `Write that in \`exports\`, in place of ${path}`;
			throw new Refusal({ path: join(root, 'package.json') }, `${change}. ${fix}`);
		}

		const matches = exported.some((pattern) => {
			const [start, end] = pattern.split('*');
			return end !== undefined && path.startsWith(start) && path.endsWith(end);
		});
		return matches ? `${change}. See that \`exports\` lets apps import it by that name.` : [];
	});
}
