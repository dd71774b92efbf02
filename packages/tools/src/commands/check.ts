import { createRequire } from 'node:module';
import { separate_caches } from '../check/cache.ts';
import { add_fallback } from '../check/native.ts';
import { pin_dependencies, prefer_typescript_of } from '../typecheck/dependencies.ts';
import { imply_script } from '../typecheck/implied-script.ts';
import { install } from '../typecheck/install.ts';

const require = createRequire(import.meta.url);
const part = (name: string) => require(`svelte-check/dist/src/${name}.js`);

export async function run(args: string[]): Promise<number> {
	prefer_typescript_of(process.cwd());
	pin_dependencies();

	// svelte-check reads `process.argv` as it loads, starts a moment later, and exits by itself.
	process.argv.splice(2, Infinity, ...args);
	const bundle = require('svelte-check');

	install({
		converter: part('svelte2tsx-common'),
		Document: bundle.documents?.Document,
		CSSPlugin: bundle.CSSPlugin?.CSSPlugin,
		SveltePlugin: bundle.SveltePlugin?.SveltePlugin
	});
	imply_script(bundle.documents?.Document?.prototype);
	separate_caches(part('diagnosticCache'));
	add_fallback(part('ts7'), () => part('ts6'));
	return 0;
}
