import { render } from 'svelte/server';
import { start } from './start.ts';

start(async (App) => {
	const { head, body } = await render(App);
	return head ? `<head>${head}</head>\n\n<body>${body}</body>` : body;
});
