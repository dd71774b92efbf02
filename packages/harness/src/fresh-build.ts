// Vitest's global set-up. The suites test what is built, which must never be older than its sources.
import { resolve } from 'node:path';
import { build_stale_packages } from './build.ts';

interface Project {
	config: { root: string };
	onTestsRerun(handler: () => Promise<void>): void;
}

export default async function setup(project: Project): Promise<void> {
	const build = (): Promise<void> => build_stale_packages(resolve(project.config.root));

	await build();
	project.onTestsRerun(build);
}
