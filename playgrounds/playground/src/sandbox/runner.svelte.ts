import type { Module, Problem, Target } from '../compiler/types.ts';
import type { Scheme } from '../theme.svelte.ts';
import { append_entry, create_entry, type Entry } from './entries.ts';
import { Frame, SILENCE_SECONDS } from './frame.ts';
import { MAX_ENTRIES } from './protocol.ts';

/** How often in a row an app may reload its page within a second of its start. */
const MAX_RELOADS = 3;

/**
 * Runs each build in a new frame, so that no timer, listener or style outlives it. A spare frame
 * is kept loaded, and takes the place of the one on show only once its app has rendered.
 */
export class Runner {
	entries: Entry[] = $state.raw([]);
	/** The first error that the latest run threw. */
	error: Problem | null = $state.raw(null);
	/** Whether the latest run failed before it had rendered. */
	failed = $state(false);
	/** What the last good run gave: the HTML, on the server. */
	output: string | null = $state(null);

	#container: HTMLElement | null = null;
	#target: Target;
	#scheme: Scheme = 'light';
	#runs = 0;
	#reloads = 0;
	/** A build that waits for its frame. */
	#next: Module[] | null = null;

	#spare: Frame | null = null;
	#latest: Frame | null = null;
	#shown: Frame | null = null;

	constructor(target: Target) {
		this.#target = target;
	}

	/** An attachment for the element that holds the frames. */
	attach = (container: HTMLElement): (() => void) => {
		this.#container = container;
		this.#spare = this.#create();

		return () => {
			this.#close_frames();
			this.#container = null;
		};
	};

	set_scheme(scheme: Scheme): void {
		this.#scheme = scheme;
		for (const frame of [this.#latest, this.#shown]) frame?.send({ type: 'scheme', scheme });
	}

	async run(modules: Module[]): Promise<void> {
		const run = ++this.#runs;
		const frame = (this.#spare ??= this.#create());
		if (!frame) return;
		this.#next = modules;

		try {
			await frame.ready;
		} catch {
			return this.#stop({ message: 'Svelte did not load. Reload the page.' });
		}

		if (run !== this.#runs) return;

		if (this.#latest !== this.#shown) this.#latest?.destroy();
		this.#latest = frame;
		this.#spare = this.#next = null;
		this.entries = [];

		this.#listen(frame, modules);
		frame.send({ type: 'scheme', scheme: this.#scheme });
		frame.send({
			type: 'run',
			modules: modules.map(({ name, specifier, code }) => ({ name, specifier, code }))
		});
	}

	#listen(frame: Frame, modules: Module[]): void {
		const started = performance.now();
		let settled = false;

		const settle = (failed: boolean): void => {
			settled = true;
			this.failed = failed;
			this.error = null;
			// Loading a frame takes a moment, which should not come before the result is drawn.
			requestAnimationFrame(() => setTimeout(() => (this.#spare ??= this.#create())));
		};

		frame.onleave = () => {
			// An old result has nothing more to show, and no longer answers.
			if (frame !== this.#latest || this.#next) return frame.destroy();

			this.#reloads = performance.now() - started < 1000 ? this.#reloads + 1 : 0;
			if (this.#reloads <= MAX_RELOADS) return void this.run(modules);

			this.#reloads = 0;
			this.#stop({ message: 'The app reloads or leaves its page each time that it starts.' });
		};

		frame.onmessage = (message) => {
			if (frame !== this.#latest) return;

			if (message.type === 'clear') {
				this.entries = [];
			} else if (message.type === 'done' && !settled) {
				settle(false);
				this.output = message.text;
				this.#shown?.destroy();
				this.#shown = frame;
				if (this.#target === 'client') frame.show();
			} else if (message.type === 'log' || message.type === 'error') {
				const level = message.type === 'log' ? message.level : 'error';
				const entry = create_entry(level, message.text, message.stack, modules);
				this.entries = append_entry(this.entries, entry).slice(-MAX_ENTRIES);

				if (message.type === 'error') {
					if (!settled) settle(true);
					this.error ??= { ...entry, severity: 'error' };
				}
			}
		};
	}

	#create(): Frame | null {
		return this.#container && new Frame(this.#container, this.#target, () => this.#unfreeze());
	}

	/** The frames share a process, which the browser ends only once all of them are gone. */
	#unfreeze(): void {
		const next = this.#next;
		const message = `The app did not answer for ${SILENCE_SECONDS} seconds, and was closed. Edit it, or restart it.`;
		this.#stop({ code: 'app_frozen', message });

		const run = this.#runs;
		if (next) setTimeout(() => run === this.#runs && this.run(next), 1000);
	}

	#stop(problem: Omit<Problem, 'severity'>): void {
		this.#close_frames();
		this.error = { severity: 'error', ...problem };
		this.failed = true;
	}

	#close_frames(): void {
		this.#runs += 1;
		for (const frame of [this.#spare, this.#latest, this.#shown]) frame?.destroy();
		this.#spare = this.#latest = this.#shown = this.#next = null;
	}
}
