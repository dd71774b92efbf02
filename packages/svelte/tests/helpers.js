import { fileURLToPath } from 'node:url';
import { read_config, read_samples } from './runner/index.js';

/** The samples of a suite, each with its component as `source` and its `config`. */
export function read_suite(suite) {
	const root = fileURLToPath(new URL(`${suite}/samples`, import.meta.url));

	return read_samples(root).map((sample) => ({
		...sample,
		source: sample.files['input.svelte'] ?? sample.files['main.svelte'],
		get config() {
			return sample.files['_config.js'] ? read_config(sample) : {};
		}
	}));
}

export function catch_error(callback) {
	try {
		callback();
	} catch (error) {
		return error;
	}
	throw new Error('Nothing was thrown');
}

/** An error or a warning as a sample states it: its code, its line and the text that it covers. */
export function describe_diagnostic({ code, start, end }, source) {
	return { code, line: start.line, at: source.slice(start.character, end.character) };
}

/** Every node below `node` that has a `type`, parents first. */
export function* descendants(node) {
	if (node?.type) yield node;
	for (const [key, value] of Object.entries(node ?? {})) {
		if (typeof value === 'object' && key !== 'metadata') yield* descendants(value);
	}
}

/** The components with templates in some suites, as `{ name, source, options }`. */
export function read_components(...suites) {
	return suites.flatMap((suite) =>
		read_suite(suite).flatMap(({ name, files, config }) =>
			Object.entries(files)
				.filter(([file, source]) => file.endsWith('.svelte') && source.includes('<svelte:template'))
				.map(([filename, source]) => ({
					name: `${suite}/${name}/${filename}`,
					source,
					options: { filename, experimental: { async: config.async }, ...config.options }
				}))
		)
	);
}
