import type { Target } from '../compiler/types.ts';
import { is_record } from '../project/files.ts';
import document_source from './frame.html?raw';
import { return_focus } from './return-focus.ts';
import {
	LEVELS,
	MAX_TEXT,
	SIGNALS,
	type GuestMessage,
	type HostMessage,
	type StackFrame
} from './protocol.ts';

const GUESTS = {
	client: () => import('virtual:guest/client'),
	server: () => import('virtual:guest/server')
};

/** Never `allow-same-origin`: its absence keeps a project from our page and our storage. */
const PERMISSIONS = 'allow-scripts allow-forms allow-modals allow-popups allow-downloads';

/** How long a frame may leave the playground without an answer. */
export const SILENCE_SECONDS = 5;

/** The frames that show a dialog of the browser. It holds up every frame in their process. */
const waiting = new Set<Frame>();

/** A sandboxed iframe that runs one project, once. It is hidden until `show` is called. */
export class Frame {
	readonly ready: Promise<void>;
	onmessage: (message: GuestMessage) => void = () => {};
	/** Called when the app has reloaded its page or left it. */
	onleave: () => void = () => {};

	#element = document.createElement('iframe');
	#channel = new MessageChannel();
	#watchdog?: ReturnType<typeof setInterval>;
	#unanswered = 0;
	#destroyed = false;

	constructor(container: HTMLElement, target: Target, onfreeze: () => void) {
		const element = this.#element;
		element.setAttribute('sandbox', PERMISSIONS);
		element.style.visibility = 'hidden';
		element.srcdoc = document_source;

		const loaded = new Promise((resolve) => (element.onload = resolve));
		container.append(element);

		this.ready = new Promise((resolve, reject) => {
			this.#channel.port1.onmessage = ({ data }) => {
				const message = read_message(data);
				this.#unanswered = 0;
				waiting.delete(this);

				if (message?.type === 'ready') resolve();
				else if (message?.type === 'waiting') waiting.add(this);
				else if (message?.type === 'focused') return_focus(element);
				else if (message) this.onmessage(message);
			};

			GUESTS[target]().then(async (guest) => {
				if (this.#destroyed) return;
				this.#watch(onfreeze);

				await loaded;
				element.onload = () => this.onleave();
				element.contentWindow?.postMessage(guest.default, '*', [this.#channel.port2]);
			}, reject);
		});
	}

	send(message: HostMessage): void {
		this.#channel.port1.postMessage(message);
	}

	show(): void {
		this.#element.title = 'Result';
		this.#element.style.visibility = '';
	}

	destroy(): void {
		this.#destroyed = true;
		clearInterval(this.#watchdog);
		waiting.delete(this);
		this.#channel.port1.close();
		this.#element.remove();
	}

	/** Counts pings and not time, which also passes while the playground itself is held up. */
	#watch(onfreeze: () => void): void {
		this.#watchdog = setInterval(() => {
			if (waiting.size > 0) this.#unanswered = 0;
			if (this.#unanswered++ === SILENCE_SECONDS) onfreeze();
			else this.send({ type: 'ping' });
		}, 1000);
	}
}

/** The project shares the guest's realm, so nothing is assumed about what comes out of it. */
function read_message(data: unknown): GuestMessage | null {
	if (!is_record(data)) return null;

	const { type } = data;
	const signal = SIGNALS.find((signal) => signal === type);
	if (signal) return { type: signal };
	if (typeof data.text !== 'string') return null;
	if (type === 'done') return { type, text: data.text };

	const text = data.text.slice(0, MAX_TEXT);
	const stack = Array.isArray(data.stack) ? data.stack.filter(is_stack_frame) : [];
	if (type === 'error') return { type, text, stack };

	const level = LEVELS.find((level) => level === data.level);
	return type === 'log' && level ? { type, level, text, stack } : null;
}

function is_stack_frame(value: unknown): value is StackFrame {
	if (!is_record(value)) return false;
	const at_least = (n: unknown, least: number): boolean =>
		Number.isInteger(n) && Number(n) >= least;
	return typeof value.file === 'string' && at_least(value.line, 1) && at_least(value.column, 0);
}
