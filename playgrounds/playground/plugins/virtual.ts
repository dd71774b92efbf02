import type { Plugin } from 'vite';

/** A module whose code is made at build time. `watch` names a file that it was made from. */
export function virtual_module(
	name: string,
	generate: (watch: (path: string) => void) => string | Promise<string>
): Plugin {
	const id = `virtual:${name}`;

	return {
		name: id,
		resolveId: (source) => (source === id ? `\0${id}` : null),
		load(source) {
			return source === `\0${id}` ? generate((path) => this.addWatchFile(path)) : null;
		}
	};
}

export function export_json(value: unknown): string {
	return `export default ${JSON.stringify(value)};`;
}
