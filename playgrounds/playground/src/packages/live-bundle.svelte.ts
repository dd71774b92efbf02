import type { Build, Target } from '../compiler/types.ts';
import type { Bundle } from './bundle.ts';
import { bundle } from './client.ts';

/** A name that is being typed passes through those of other packages, which must not be fetched. */
const TYPING_DELAY = 600;

const NO_VERSIONS = new Map<string, string>();

function specifiers_of(imports: Build['packages']): string[] {
	return [...new Set(imports.map(({ specifier }) => specifier))].sort();
}

/** Keeps the packages of a project at hand. Create it while a component starts. */
export class LiveBundle {
	/** What is being fetched or compiled. */
	progress: string | null = $state(null);

	/** The specifiers and the mode of the last good build. As JSON, an equal one changes nothing. */
	#wanted: string | null = $state(null);
	#loaded: { wanted: string; bundle: Bundle } | null = $state.raw(null);
	#attempts = $state(0);

	constructor(target: Target, may_fetch: () => boolean) {
		const allowed = $derived(may_fetch());
		let delay = 0;

		$effect(() => {
			const wanted = this.#wanted;
			void this.#attempts;
			if (!wanted || !allowed) return;

			const request = { ...JSON.parse(wanted), target };
			const wait = delay;
			let is_latest = true;
			delay = TYPING_DELAY;

			if (request.specifiers.length === 0) return;

			const timer = setTimeout(async () => {
				const loaded = await bundle(request, (text) => is_latest && (this.progress = text));
				if (!is_latest) return;

				this.#loaded = { wanted, bundle: loaded };
				stop();
			}, wait);

			const stop = (): void => {
				is_latest = false;
				clearTimeout(timer);
				this.progress = null;
			};

			this.progress = 'Looking for packages';
			return stop;
		});
	}

	/** The packages of the last good build, if it has any and they are here. */
	get current(): Bundle | null {
		return this.#loaded?.wanted === this.#wanted ? this.#loaded.bundle : null;
	}

	get versions(): Bundle['versions'] {
		return this.current?.versions ?? NO_VERSIONS;
	}

	follow({ modules, packages, async }: Build): void {
		const specifiers = specifiers_of(packages);
		if (modules) this.#wanted = JSON.stringify({ specifiers, async });
	}

	/** Fetches again what has failed. */
	retry(): void {
		if (!this.current?.faults.size) return;
		this.#loaded = null;
		this.#attempts += 1;
	}
}
