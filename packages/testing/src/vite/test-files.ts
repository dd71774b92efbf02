import type { Plugin, UserConfig } from 'vite';
import { source_map } from '#shared/source-map';
import { PACKAGE } from '../transform/options.ts';
import { instrument } from './instrument.ts';

const VITEST_INCLUDE = '**/*.{test,spec}.?(c|m)[jt]s?(x)';

export function test_files(): Plugin {
	return {
		name: `${PACKAGE}:test-files`,
		enforce: 'post',
		apply: () => Boolean(process.env.VITEST),

		config({ test }: UserConfig & { test?: { include?: string[] } }) {
			return {
				// The scanner cannot see the import that we add, and finding it late reloads the browser.
				optimizeDeps: { include: [`${PACKAGE}/internal`] },
				test: test?.include ? {} : { include: [VITEST_INCLUDE, '**/*.{test,spec}.svelte'] }
			};
		},

		transform(code, id) {
			const [filename, query] = id.split('?');
			if (!/\.(test|spec)\.svelte$/.test(filename)) return;

			const parameters = new URLSearchParams(query);
			if (['svelte', 'raw', 'url'].some((name) => parameters.has(name))) return;

			const mapped = instrument(code, filename);
			return { code: mapped.text, map: source_map(mapped, filename, code) };
		}
	};
}
