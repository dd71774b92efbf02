import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

const { PORT } = process.env;

export default defineConfig({
	plugins: [sveltekit()],
	server: PORT ? { port: Number(PORT), strictPort: true } : {}
});
