import { flushSync, mount, type Component } from 'svelte';
import { markup_of } from '../rendering/markup.ts';

declare global {
	/** What a page of the operations offers to the process that drives it. */
	const clicker: Clicker;
}

/**
 * The milliseconds from the start of `work` to the end of the paint that shows it. The work runs at
 * the start of a frame, so no wait for the display is counted, and a message follows that frame.
 */
function time_frame(work: () => void): Promise<number> {
	return new Promise((resolve, reject) => {
		requestAnimationFrame(() => {
			const { port1, port2 } = new MessageChannel();
			port1.onmessage = () => {
				resolve(performance.now() - start);
				port1.close();
			};

			const start = performance.now();
			try {
				work();
				port2.postMessage(null);
			} catch (error) {
				reject(error);
			}
		});
	});
}

/** Runs in the page, where the app is visible. */
export class Clicker {
	#App: Component<{ count: number }>;
	#target = document.querySelector('main')!;

	constructor(App: Component<{ count: number }>) {
		this.#App = App;
	}

	mount(count: number): void {
		mount(this.#App, { target: this.#target, props: { count } });
	}

	async click(selector: string): Promise<number> {
		const button = this.#target.querySelector<HTMLElement>(selector)!;
		// Chromium is started with `--expose-gc`. An idle frame lets it finish drawing the last one.
		globalThis.gc!();
		await new Promise(requestAnimationFrame);

		return time_frame(() => flushSync(() => button.click()));
	}

	markup(): string {
		return markup_of(this.#target);
	}
}
