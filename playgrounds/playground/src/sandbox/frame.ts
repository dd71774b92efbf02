import type { Target } from '../compiler/types.ts';
import { is_record } from '../project/files.ts';
import document_source from './frame.html?raw';
import {
	LEVELS,
	MAX_TEXT,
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

/** A sandboxed iframe that runs one project, once. It is hidden until `show` is called. */
export class Frame {
	readonly ready: Promise<void>;
	onmessage: (message: GuestMessage) => void = () => {};

	#element = document.createElement('iframe');
	#channel = new MessageChannel();

	constructor(container: HTMLElement, target: Target) {
		const element = this.#element;
		element.setAttribute('sandbox', PERMISSIONS);
		element.style.visibility = 'hidden';
		element.srcdoc = document_source;

		const loaded = new Promise((resolve) => (element.onload = resolve));
		container.append(element);

		this.ready = new Promise((resolve, reject) => {
			this.#channel.port1.onmessage = ({ data }) => {
				const message = read_message(data);
				if (message?.type === 'ready') resolve();
				else if (message) this.onmessage(message);
			};

			Promise.all([GUESTS[target](), loaded]).then(([guest]) => {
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
		this.#channel.port1.close();
		this.#element.remove();
	}
}

/** The project shares the guest's realm, so nothing is assumed about what comes out of it. */
function read_message(data: unknown): GuestMessage | null {
	if (!is_record(data)) return null;

	const { type } = data;
	if (type === 'ready' || type === 'clear') return { type };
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
