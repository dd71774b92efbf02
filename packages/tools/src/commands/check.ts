import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { install } from '../typecheck/install.ts';

const require = createRequire(import.meta.url);

export async function run(args: string[]): Promise<number> {
	// svelte-check reads `process.argv` as it loads, starts a moment later, and exits by itself.
	process.argv.splice(2, Infinity, ...args);
	const bundle = require('svelte-check');

	install({
		converter: require('svelte-check/dist/src/svelte2tsx-common.js'),
		Document: bundle.documents?.Document,
		CSSPlugin: bundle.CSSPlugin?.CSSPlugin
	});

	await setImmediate();
	if (require.resolve('svelte-check/dist/src/ts7.js') in require.cache) {
		console.error(
			'TypeScript 7.1 converts components in a process of its own, so the bodies of templates ' +
				'go unchecked. Check them with TypeScript 5.9 or 6, without --tsgo.'
		);
	}
	return 0;
}
