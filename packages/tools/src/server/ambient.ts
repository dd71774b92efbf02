// The official server blanks this declaration in Svelte's types. Under TypeScript 7, svelte-check
// removes it from the installed file, and the server would then blank the module `svelte` instead.
import { wrap } from '../typecheck/official.ts';

const AMBIENT = "declare module '*.svelte' {";

interface System {
	readFile(path: string): string | undefined;
}

export interface Snapshots {
	fromNonSvelteFilePath(path: string, system: System): unknown;
}

export function tolerate_patched_types(snapshots: Snapshots): void {
	wrap(snapshots, 'fromNonSvelteFilePath', (create, path, system) => {
		if (!path.replaceAll('\\', '/').endsWith('node_modules/svelte/types/index.d.ts')) {
			return create(path, system);
		}
		const text = system.readFile(path) ?? '';
		return create(path, {
			readFile: () => (text.includes(AMBIENT) ? text : `${text}\n${AMBIENT}\n}`)
		});
	});
}
