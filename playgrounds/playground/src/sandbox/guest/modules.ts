import runtime from 'virtual:runtime';
import { files_by_specifier } from '../../project/files.ts';
import { file_specifier, HOOKS, type GuestModule, type StackFrame } from '../protocol.ts';

/** The name of the file behind each `blob:` URL. */
const files = new Map<string, string>();

const imports: Record<string, string> = {};

// Svelte is evaluated while the frame waits for a project. These modules only hand it on.
for (const [specifier, load] of Object.entries(runtime)) {
	// Loading a flag sets it, so that is left to the import. A flag has no exports.
	const names = specifier.startsWith('svelte/internal/flags/') ? [] : Object.keys(load());
	const code =
		`const{${names.map((name, i) => `${name}:_${i}`)}}=${HOOKS}.runtime["${specifier}"]();` +
		`export{${names.map((name, i) => `_${i} as ${name}`)}}`;

	imports[specifier] = `data:text/javascript,${code}`;
}

/** Runs `code` as a module that can import the project's files. A document can do so once. */
export function load_project(modules: GuestModule[], code: string): void {
	const urls = new Map<string, string>();

	for (const module of modules) {
		const url = URL.createObjectURL(new Blob([module.code], { type: 'text/javascript' }));
		files.set(url, module.name);
		urls.set(module.name, url);
		if (module.specifier) imports[module.specifier] = url;
	}

	for (const [specifier, name] of files_by_specifier([...urls.keys()])) {
		imports[file_specifier(specifier)] = urls.get(name)!;
	}

	add_script('importmap', JSON.stringify({ imports }));

	// Unlike `import()`, a script reports the position of an import that names no export.
	add_script('module', code).onerror = () => {
		reportError(new Error('An import did not load. Check its address and your connection.'));
	};
}

function add_script(type: string, text: string): HTMLScriptElement {
	return document.head.appendChild(Object.assign(document.createElement('script'), { type, text }));
}

/** The frames of a stack trace that lie in the project's files, innermost first. */
export function project_frames(stack = ''): StackFrame[] {
	return [...stack.matchAll(/(blob:[^\s()]+?):(\d+):(\d+)/g)].flatMap(([, url, line, column]) => {
		const file = files.get(url);
		return file ? [{ file, line: Number(line), column: Math.max(0, Number(column) - 1) }] : [];
	});
}
