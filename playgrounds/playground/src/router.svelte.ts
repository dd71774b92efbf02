import { notices } from './notices.svelte.ts';
import { read_draft } from './project/draft-store.ts';
import { LinkError } from './project/link.ts';
import { default_origin, find_origin } from './project/open.ts';
import { Project, type Origin } from './project/project.svelte.ts';

export interface ManualPlace {
	page: string;
	anchor: string;
}

/** Follows the URL fragment. The project stays open behind the manual. */
export class Router {
	project: Project | null = $state.raw(null);
	manual: ManualPlace | null = $state.raw(null);
	/** Why the address could not be opened. */
	error: string | null = $state(null);

	async navigate(): Promise<void> {
		const { hash } = location;
		const [kind, page = '', anchor = ''] = hash.slice(1).split('/');
		this.error = null;

		if (kind === 'docs') {
			this.manual = { page, anchor };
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

		if (left?.draft && !origin.draft && read_draft(left.draft.id)) {
			notices.current = {
				text: `“${left.title}” is kept under Drafts.`,
				action: { label: 'Back to it', run: () => location.assign(left.hash) }
			};
		}
	}
}

function describe(error: unknown): string {
	return error instanceof LinkError ? error.message : `This address did not open: ${error}`;
}
