import { flushSync, hydrate, mount, unmount, type Component } from 'svelte';
import { markup_of } from '../rendering/markup.ts';

declare global {
	/** What a page of the census offers to the process that drives it. */
	const census: Census;
}

/** The markup in each way to render. It is `null` where that throws. */
export type Seen = Record<'server' | 'mount' | 'hydrate', string | null>;

/** Runs in the page. */
export class Census {
	#pages: Record<string, Component[]>;

	constructor(pages: Record<string, Component[]>) {
		this.#pages = pages;
	}

	async observe(form: string, index: number, html: string | null): Promise<Seen> {
		const page = this.#pages[form][index];
		if (html === null) return { server: null, mount: await show(page, mount, ''), hydrate: null };

		const parsed = Object.assign(document.createElement('template'), { innerHTML: html });
		return {
			server: markup_of(parsed.content),
			mount: await show(page, mount, ''),
			hydrate: await show(page, hydrate, html)
		};
	}
}

async function show(
	page: Component,
	start: typeof mount | typeof hydrate,
	html: string
): Promise<string | null> {
	// Some components make up their ids, and some move their markup into the body.
	Math.random = () => 0.5;
	const target = Object.assign(document.createElement('div'), { innerHTML: html });
	document.body.replaceChildren(target);

	try {
		// A mismatch must throw, or a mount would pass for hydration.
		const options = { target, recover: false };
		const instance = start(page, options);
		flushSync();
		const markup = markup_of(document.body);
		await unmount(instance);
		return markup;
	} catch {
		return null;
	}
}
