import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { create_project, run } from 'harness/project';
import { onTestFinished } from 'vitest';

export const bin = fileURLToPath(new URL('../../bin/svelte-template.js', import.meta.url));

export const HOST =
	'<svelte:template name="Row" let:n>\n\t<b>{n}</b>\n</svelte:template>\n\n<Row n={1} />\n';

/** A scratch folder that lasts for one test. `links` maps a path to where it leads. */
export function project(files, links = {}) {
	const { root, remove } = create_project(files);
	onTestFinished(remove);
	for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));

	const list = (folder) =>
		readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
			const path = join(folder, entry.name);
			return entry.isDirectory() ? list(path) : entry.isFile() ? path : [];
		});
	const read = () =>
		Object.fromEntries(
			list(root).map((path) => [relative(root, path), readFileSync(path, 'utf8')])
		);

	return { root, read, cli: (...args) => run(process.execPath, [bin, ...args], root) };
}
