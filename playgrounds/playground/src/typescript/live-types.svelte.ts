import type { Remote } from 'comlink';
import type { LiveBuild } from '../compiler/compilation.svelte.ts';
import type { Problem } from '../compiler/types.ts';
import { site_address } from '../packages/client.ts';
import { size_fault, type SourceFile } from '../project/files.ts';
import type { Project } from '../project/project.svelte.ts';
import { latest_only, WorkerQueue } from '../worker-queue.ts';
import type { Range } from './script.ts';
import type { Hover, Suggestion } from './service.ts';
import type { Checker } from './worker.ts';

/** Lets the result of an edit show first, and the user finish a word. */
const DELAY = 400;
const LIMIT_SECONDS = 120;

const worker = new WorkerQueue<Checker>(
	() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
	LIMIT_SECONDS
);

/** A quick test that spares most projects the worker, which then tells for certain. */
function may_have_types({ name, source }: SourceFile): boolean {
	return name.endsWith('.svelte')
		? /\slang\s*=\s*["']?ts|\sgenerics\s*=/.test(source)
		: name.endsWith('.ts');
}

/** Keeps the type errors of a project up to date. Create it while a component starts. */
export class LiveTypes {
	problems: Problem[] = $state.raw([]);

	#project: Project;

	constructor(project: Project, live: LiveBuild) {
		this.#project = project;

		const request = latest_only(async ([files, versions]: [SourceFile[], Map<string, string>]) => {
			const message = `The type checker did not load, or took more than ${LIMIT_SECONDS} seconds. Your next edit tries again.`;
			const needed = !size_fault(files) && files.some(may_have_types);
			const found = needed
				? await worker.ask((checker) => checker.check(site_address(), files, versions))
				: [];
			this.problems = found ?? [{ severity: 'warning', message }];
		});

		$effect(() => {
			// The packages go first. Their types are then in the cache, and the user has agreed to them.
			if (!live.current || live.packages.progress) return;

			const timer = setTimeout(request, DELAY, [project.files, live.packages.versions]);
			return () => clearTimeout(timer);
		});
	}

	/** About the open file. */
	async hover(offset: number): Promise<Hover | null> {
		return this.#ask((checker, files, name) => checker.hover(files, name, offset));
	}

	async complete(word: Range): Promise<Suggestion[] | null> {
		return this.#ask((checker, files, name) => checker.complete(files, name, word));
	}

	#ask<T>(
		job: (checker: Remote<Checker>, files: SourceFile[], name: string) => Promise<T>
	): Promise<T | null> | null {
		const { files, file } = this.#project;
		if (size_fault(files) || !may_have_types(file)) return null;
		return worker.ask((checker) => job(checker, files, file.name));
	}
}
