import { join } from 'node:path';
import { create_project, pack, pnpm, run_ok } from 'harness/project';
import type { TestProject } from 'vitest/node';
import { copy_playground } from './playgrounds.ts';

declare module 'vitest' {
	interface ProvidedContext {
		/** A folder outside the checkout, removed after the run. */
		scratch: string;
		/** The packed `svelte` package. */
		tarball: string;
		/** A copy of the sandbox with the tarball installed. Apps below it use its packages. */
		sandbox: string;
	}
}

export default async function setup(project: TestProject): Promise<() => void> {
	const { root, remove } = create_project();
	try {
		const tarball = await pack('svelte', root);
		const sandbox = join(root, 'sandbox');
		copy_playground('sandbox', sandbox, `file:${tarball}`);
		await run_ok(pnpm, ['install', '--prefer-offline'], sandbox);

		project.provide('scratch', root);
		project.provide('tarball', tarball);
		project.provide('sandbox', sandbox);
	} catch (error) {
		remove();
		throw error;
	}
	return remove;
}
