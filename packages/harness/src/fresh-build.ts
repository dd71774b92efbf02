// Vitest's global set-up. The suites test what is built, which must never be older than its sources.
import { build_stale_packages } from './build.ts';

interface Project {
	onTestsRerun(handler: () => Promise<void>): void;
}

export default async function setup(project: Project): Promise<void> {
	await build_stale_packages();
	project.onTestsRerun(build_stale_packages);
}
