import { basename, join } from 'node:path';
import { create_project, pack_all, pnpm, run_ok } from 'harness/project';
import type { TestProject } from 'vitest/node';
import { copy_playground } from './playgrounds.ts';

declare module 'vitest' {
	interface ProvidedContext {
		/** A folder outside the checkout, removed after the run. */
		scratch: string;
		/** A folder with the tarball of each package. */
		release: string;
		/** The packed `svelte` package. */
		tarball: string;
		/** A copy of the sandbox with the tarball installed. Apps below it use its packages. */
		sandbox: string;
	}
}

export default async function setup(project: TestProject): Promise<() => void> {
	const { root, remove } = create_project();
	try {
		const release = join(root, 'release');
		const tarball = (await pack_all(release)).find((path) => /^svelte-\d/.test(basename(path)))!;
		const sandbox = join(root, 'sandbox');
		copy_playground('sandbox', sandbox, `file:${tarball}`);
		await run_ok(pnpm, ['install', '--prefer-offline'], sandbox);

		project.provide('scratch', root);
		project.provide('release', release);
		project.provide('tarball', tarball);
		project.provide('sandbox', sandbox);
	} catch (error) {
		remove();
		throw error;
	}
	return remove;
}
