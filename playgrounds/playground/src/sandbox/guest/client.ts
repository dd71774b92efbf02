import { flushSync, mount } from 'svelte';
import { start } from './start.ts';

// Following a link or a form would replace the app with another page.
addEventListener('click', (event) => {
	const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
	if (!link || link.getAttribute('href')?.startsWith('#')) return;

	if (/^https?:$/.test(link.protocol)) link.target = '_blank';
	else if (!link.hasAttribute('download')) event.preventDefault();
});

addEventListener('submit', (event) => {
	if ((event.target as HTMLFormElement).method !== 'dialog') event.preventDefault();
});

start(async (App) => {
	mount(App, { target: document.body });
	flushSync();
	return '';
});
