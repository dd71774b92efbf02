import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { examples } from './plugins/examples.ts';
import { guest } from './plugins/guest.ts';
import { manual } from './plugins/manual.ts';

export default defineConfig({
	// The site works from any folder of any static host.
	base: './',
	plugins: [svelte({ configFile: false }), examples(), manual(), guest('client'), guest('server')],
	worker: { format: 'es' },
	build: { chunkSizeWarningLimit: 1500, reportCompressedSize: false }
});
