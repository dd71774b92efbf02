import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin } from 'vite';

/** Fills in `index.html` with the app as the server renders it. */
const server_rendering: Plugin = {
	name: 'server-rendering',
	apply: 'serve',
	async transformIndexHtml(html, { server }) {
		const entry = await server!.ssrLoadModule('/src/entry-server.ts');
		const { head, body } = await (entry as typeof import('./src/entry-server')).render_app();

		// Functions, because `replace` gives `$` a meaning in a string.
		return html.replace('<!--head-->', () => head).replace('<!--body-->', () => body);
	}
};

const { PORT } = process.env;

export default defineConfig({
	plugins: [svelte(), server_rendering],
	server: PORT ? { port: Number(PORT), strictPort: true } : {}
});
