import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { examples } from './plugins/examples.ts';
import { guest } from './plugins/guest.ts';
import { manual } from './plugins/manual.ts';
import { registry_setting } from './plugins/registry-setting.ts';
import { npm_registries, relay } from './plugins/relay.ts';
import { tarballs } from './plugins/tarballs.ts';
import { typescript } from './plugins/typescript.ts';

export default defineConfig({
	// The site works from any folder of any static host.
	base: './',
	plugins: [
		svelte({ configFile: false }),
		examples(),
		manual(),
		guest('client'),
		guest('server'),
		registry_setting(process.env.PLAYGROUND_REGISTRY),
		relay(npm_registries),
		typescript(),
		tarballs()
	],
	// It finds its WebAssembly beside itself.
	optimizeDeps: { exclude: ['@rollup/browser'] },
	worker: { format: 'es', plugins: typescript },
	build: { chunkSizeWarningLimit: 8000, reportCompressedSize: false }
});
