// Where the result shares the page's process, a program can freeze both. So a draft has a mark in
// storage while it runs in sight. A frozen page cannot take the mark away, nor answer for it.
import { on } from 'svelte/events';
import { with_storage } from './draft-store.ts';

const key_of = (draft: string): string => `svelte-template-playground/running/${draft}`;

/** Marks a draft as running, until the returned function is called. */
export function mark_running(draft: string): () => void {
	const key = key_of(draft);
	const unmark = (): void => with_storage((storage) => storage.removeItem(key));

	// A browser may end a page that is out of sight without telling it.
	function update(): void {
		if (document.hidden) unmark();
		else with_storage((storage) => storage.setItem(key, 'true'));
	}

	const channel = new BroadcastChannel(key);
	channel.onmessage = ({ data }) => data === 'ask' && channel.postMessage('alive');

	const listeners = [on(document, 'visibilitychange', update), on(window, 'pagehide', unmark)];
	update();

	return () => {
		for (const stop of listeners) stop();
		channel.close();
		unmark();
	};
}

/** Whether a draft has the mark. `onalive` is called if it is that of a tab that still answers. */
export function was_left_running(draft: string, onalive: () => void): boolean {
	const key = key_of(draft);
	if (!with_storage((storage) => storage.getItem(key))) return false;

	const channel = new BroadcastChannel(key);
	channel.onmessage = ({ data }) => data === 'alive' && onalive();
	channel.postMessage('ask');
	setTimeout(() => channel.close(), 5000);
	return true;
}
