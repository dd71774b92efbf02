import { LiveBundle } from '../packages/live-bundle.svelte.ts';
import { size_fault, type SourceFile } from '../project/files.ts';
import type { Project } from '../project/project.svelte.ts';
import { latest_only } from '../worker-queue.ts';
import { build, inspect } from './client.ts';
import type { Build, Inspection, InspectOptions, Problem, Target } from './types.ts';

/** Lets the result of an edit show before the worker turns to the other tabs. */
const INSPECTION_DELAY = 120;

/** Keeps a build of the project up to date. Create it while a component starts. */
export class LiveBuild {
	readonly packages: LiveBundle;

	#compiled: Build | null = $state.raw(null);

	/** With the modules of its packages. Until those are here, it has none at all. */
	readonly current: Build | null = $derived.by(() => {
		const build = this.#compiled;
		if (!build?.modules || build.packages.length === 0) return build;

		const bundle = this.packages.current;
		if (!bundle) return { ...build, modules: null };

		const faults = build.packages.flatMap(({ specifier, ...place }): Problem[] => {
			const fault = bundle.faults.get(specifier);
			return fault ? [{ severity: 'error', ...fault, ...place }] : [];
		});

		const modules = faults.length > 0 ? null : [...build.modules, ...bundle.modules];
		return { ...build, modules, problems: [...faults, ...build.problems] };
	});

	constructor(project: Project, target: Target) {
		this.packages = new LiveBundle(target, () => project.may_run);

		const request = latest_only(async (files: SourceFile[]) => {
			this.#compiled = await build(files, target);
			this.packages.follow(this.#compiled);
		});

		$effect(() => request(project.files));
	}
}

/** Keeps the production output of the selected file up to date. Create it likewise. */
export class LiveInspection {
	/** The last good one for this file. */
	current: (Inspection & { file: SourceFile }) | null = $state.raw(null);
	failed = $state(false);
	expand = $state(true);

	constructor(project: Project, live: LiveBuild) {
		const request = latest_only(async ([file, options]: [SourceFile, InspectOptions]) => {
			const found = size_fault(project.files) ? null : await inspect(file, options);
			this.failed = !found;

			if (found) this.current = { ...found, file };
			else if (this.current?.file.name !== file.name) this.current = null;
		});

		let shown: string | undefined;

		$effect(() => {
			if (!live.current) return;

			const { file } = project;
			const options = { async: live.current.async, expand: this.expand };
			const delay = file.name === shown ? INSPECTION_DELAY : 0;
			const timer = setTimeout(request, delay, [file, options]);
			shown = file.name;

			return () => clearTimeout(timer);
		});
	}
}
