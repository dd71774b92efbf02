import { notices } from './notices.svelte.ts';
import { status_of, watch_drafts } from './project/draft-store.ts';
import { LinkError } from './project/link.ts';
import { default_origin, find_origin } from './project/open.ts';
import { Project, type Origin } from './project/project.svelte.ts';

export interface ManualPlace {
	page: string;
	anchor: string;
	hash: string;
	/** How far the reader has scrolled. */
	scroll?: number;
}

/** Follows the URL fragment. The project stays open behind the manual. */
export class Router {
	project: Project | null = $state.raw(null);
	manual: ManualPlace | null = $state.raw(null);
	/** Why the address could not be opened. */
	error: string | null = $state(null);

	/** Where the reader last was in the manual. */
	bookmark: ManualPlace | null = $state.raw(null);

	/** The place that each entry of the browser's history stands for. */
	// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing renders it
	#places = new Map<unknown, ManualPlace>();
	#resuming = false;

	constructor() {
		watch_drafts(() => {
			this.project?.follow_draft();
			if (notices.current?.holds?.() === false) notices.current = null;
		});
	}

	remember(scroll: number): void {
		if (this.manual) this.manual.scroll = scroll;
	}

	/** Call this when a link to the bookmark is followed, to keep its scroll position. */
	resume(): void {
		this.#resuming = true;
	}

	/** Closes the project, whose draft the user has deleted. */
	async discard(): Promise<void> {
		this.project = null;
		if (this.manual) return;

		history.replaceState(null, '', '#new');
		await this.navigate();
	}

	async navigate(): Promise<void> {
		const { hash } = location;
		const [kind, page = '', anchor = ''] = hash.slice(1).split('/');
		this.error = null;

		if (kind === 'docs') {
			const resumed = this.#resuming && this.bookmark?.hash === hash && this.bookmark;
			const place = resumed || (this.#places.get(history.state) ?? { page, anchor, hash });
			if (!history.state) history.replaceState(Math.random(), '');

			this.#places.set(history.state, place);
			this.manual = this.bookmark = place;
			this.#resuming = false;
			notices.current = null;
			return;
		}

		if (!hash && this.project) {
			history.replaceState(null, '', this.project.hash);
		} else if (hash !== this.project?.hash) {
			const found = await find_origin(hash).catch(describe);
			if (hash !== location.hash) return;

			if (typeof found !== 'string') {
				this.#open(found);
				history.replaceState(null, '', found.hash);
			} else {
				this.error = found;
				if (!this.project) this.#open(default_origin());
			}
		}

		this.manual = null;
	}

	/** Leaves an address that did not open for that of the project on show. */
	dismiss(): void {
		if (this.error && this.project) history.replaceState(null, '', this.project.hash);
		this.error = null;
	}

	#open(origin: Origin): void {
		const left = this.project;
		this.project = new Project(origin);
		notices.current = null;

		if (!origin.draft && (left?.status === 'saved' || left?.status === 'unsaved')) {
			const fate =
				left.status === 'saved'
					? 'is kept under Drafts'
					: 'is not saved, and lasts as long as this page';

			notices.current = {
				text: `“${left.title}” ${fate}.`,
				holds: () => left.status === status_of(left.draft!.id),
				action: { label: 'Back to it', run: () => location.assign(left.hash) }
			};
		}
	}
}

function describe(error: unknown): string {
	return error instanceof LinkError ? error.message : `This address did not open: ${error}`;
}
