import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { build_action_target } from './action-target.ts';

rmSync('dist', { recursive: true, force: true });

// Split, so that a command loads only what it needs.
await build({
	entryPoints: ['src/cli.ts', 'src/mapper/index.ts', 'src/typescript-plugin.ts'],
	outdir: 'dist',
	bundle: true,
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20',
	packages: 'external',
	external: ['#shared/*']
});

await build_action_target('dist/action-target');
