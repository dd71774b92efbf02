import * as prettier from 'prettier';
import * as plugin from '../src/prettier-plugin-svelte-template.ts';

export function format(source, options) {
	const defaults = { parser: 'svelte', plugins: [plugin], useTabs: true, singleQuote: true };
	return prettier.format(source, { ...defaults, ...options });
}
