import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_suite } from '../helpers.js';

for (const sample of read_suite('snapshot')) {
	test(sample.name, async () => {
		const { source, directory, config } = sample;

		for (const generate of ['client', 'server']) {
			const options = {
				filename: 'App.svelte',
				discloseVersion: false,
				generate,
				...config.options
			};
			const { code } = compile(source, options).js;

			// What must hold whenever the snapshot is written again.
			for (const pattern of config.contains ?? []) expect(code).toMatch(pattern);
			for (const pattern of config.lacks ?? []) expect(code).not.toMatch(pattern);

			await expect(`${code}\n`).toMatchFileSnapshot(join(directory, `_expected.${generate}.js`));
		}
	});
}
