import type { Component } from 'svelte';
import runtime from 'virtual:runtime';
import { ENTRY } from '../../project/files.ts';
import { file_specifier, HOOKS, type GuestMessage, type HostMessage } from '../protocol.ts';
import { forward_console } from './console.ts';
import { leave_focus_alone } from './focus.ts';
import { tick } from './loop-guard.ts';
import { load_project } from './modules.ts';

/** Given by the frame's document, which evaluates this script. */
declare const port: MessagePort;

/** Waits for a project, and passes its app to `render`. What that returns goes to the playground. */
export function start(render: (App: Component) => Promise<string>): void {
	const send = (message: GuestMessage): void => port.postMessage(message);

	// The user's frames lie below many of Svelte's.
	Error.stackTraceLimit = 100;

	const { fail, thrown } = forward_console(send);
	leave_focus_alone(send);

	addEventListener('unhandledrejection', (event) => fail(event.reason));
	addEventListener('error', ({ error, message, filename, lineno, colno }) => {
		fail(error ?? message, `${filename}:${lineno}:${colno}`);
	});

	const run = (App: Component): Promise<void> =>
		render(App).then((text) => send({ type: 'done', text }), fail);

	Object.defineProperty(globalThis, HOOKS, {
		value: { runtime, tick, thrown, run, resolve: (path: unknown) => file_specifier(String(path)) }
	});

	port.onmessage = ({ data }: MessageEvent<HostMessage>) => {
		if (data.type === 'ping') {
			send({ type: 'pong' });
		} else if (data.type === 'scheme') {
			document.documentElement.dataset.scheme = data.scheme;
		} else {
			const entry = file_specifier(`./${ENTRY}`);
			load_project(data.modules, `import App from '${entry}'; ${HOOKS}.run(App);`);
		}
	};

	send({ type: 'ready' });
}
