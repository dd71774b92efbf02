import { flushSync, hydrate, mount, unmount, type Component } from 'svelte';
import { create_items, type Item, type Shape } from './data.ts';
import { markup_of } from './markup.ts';

declare global {
	/** What a benchmark page offers to the process that drives it. */
	const driver: Driver;
}

/** An even number, so that the updates end on the items that they began with. */
const UPDATES = 4;

/** Ends after all promises that are already resolved, and the updates that follow from them. */
function next_task(): Promise<unknown> {
	const { port1, port2 } = new MessageChannel();
	port2.postMessage(null);
	return new Promise((resolve) => (port1.onmessage = resolve));
}

async function time(work: () => Promise<void>): Promise<number> {
	// Chromium is started with `--expose-gc`.
	globalThis.gc!();
	const start = performance.now();
	await work();
	return performance.now() - start;
}

/** Runs in the page. The target is hidden, since layout costs the same for the same elements. */
export class Driver {
	#App: Component<{ items: Item[] }>;
	#awaits: boolean;
	#target = document.querySelector('main')!;
	#instance = {};
	#versions: Item[][] = [];
	#html = '';
	#items: Item[] = $state.raw([]);

	constructor(App: Component<{ items: Item[] }>, awaits: boolean) {
		this.#App = App;
		this.#awaits = awaits;
	}

	load(shape: Shape, count: number, html: string): void {
		this.#versions = [0, 1].map((version) => create_items(shape, count, version));
		this.#html = html;
	}

	#start(start: typeof mount | typeof hydrate): Promise<number> {
		this.#items = this.#versions[0];
		const props = Object.defineProperty({}, 'items', { get: () => this.#items });
		// A mismatch must throw, or a slow mount would pass for hydration.
		const options = { target: this.#target, props: props as { items: Item[] }, recover: false };

		return time(async () => {
			this.#instance = start(this.#App, options);
			flushSync();
			if (this.#awaits) await next_task();
		});
	}

	mount(): Promise<number> {
		return this.#start(mount);
	}

	hydrate(): Promise<number> {
		this.#target.innerHTML = this.#html;
		return this.#start(hydrate);
	}

	/** The milliseconds of one update, averaged over `count` of them. */
	async update(count = UPDATES): Promise<number> {
		const total = await time(async () => {
			for (let i = 1; i <= count; i += 1) {
				flushSync(() => (this.#items = this.#versions[i % 2]));
				if (this.#awaits) await next_task();
			}
		});
		return total / count;
	}

	async clear(): Promise<void> {
		await unmount(this.#instance);
		this.#instance = {};
		this.#target.replaceChildren();
	}

	markup(): string {
		return markup_of(this.#target);
	}
}
