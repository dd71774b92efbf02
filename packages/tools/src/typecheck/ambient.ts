// The editor's tools blank this declaration in Svelte's types. Under TypeScript 7, svelte-check
// removes it from the installed file, and they would then blank the module `svelte` instead.
import type { LanguageServiceHost } from 'typescript';
import { typescript } from './dependencies.ts';
import { wrap } from './official.ts';

const AMBIENT = "declare module '*.svelte' {";

interface Snapshots {
	fromNonSvelteFilePath(
		path: string,
		system: { readFile(path: string): string | undefined }
	): unknown;
}

function is_svelte_types(path: string): boolean {
	return path.replaceAll('\\', '/').endsWith('node_modules/svelte/types/index.d.ts');
}

function with_ambient(text: string): string {
	return text.includes(AMBIENT) ? text : `${text}\n${AMBIENT}\n}`;
}

export function restore_ambient_in_server(snapshots: Snapshots): void {
	wrap(snapshots, 'fromNonSvelteFilePath', (create, path, system) => {
		const readFile = () => with_ambient(system.readFile(path) ?? '');
		return create(path, is_svelte_types(path) ? { readFile } : system);
	});
}

export function restore_ambient_in_plugin(host: LanguageServiceHost): void {
	wrap(host, 'getScriptSnapshot', (get, path) => {
		const snapshot = get(path);
		if (!snapshot || !is_svelte_types(path)) return snapshot;
		const text = with_ambient(snapshot.getText(0, snapshot.getLength()));
		return typescript().ScriptSnapshot.fromString(text);
	});
}
