export interface SourceFile {
	name: string;
	source: string;
}

/** The component that the playground mounts. */
export const ENTRY = 'App.svelte';

export const MAX_FILES = 50;
export const MAX_CHARACTERS = 500_000;
export const MAX_NAME = 100;

export function is_record(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null;
}

/** Says why a file cannot have this name, if it cannot. */
export function name_fault(name: string, taken: string[]): string | undefined {
	if (!/.\.(svelte|js|ts)$/.test(name)) return 'End the name with .svelte, .js or .ts.';
	if (name.length > MAX_NAME) return `Use at most ${MAX_NAME} characters.`;
	if (!/^[\p{L}\p{M}\p{N}_$+.-]+$/u.test(name)) return 'Use only letters, digits and _ $ + . -';
	if (taken.includes(name)) return `There is already a file called ${name}.`;
}

/**
 * The file behind each relative specifier. As in Vite, that of a module may lack its extension, or
 * have `.js` for `.ts`.
 */
export function files_by_specifier(names: string[]): Map<string, string> {
	const ending_in = (extension: string, instead: string): [string, string][] =>
		names
			.filter((name) => name.endsWith(extension))
			.map((name) => [`./${name.slice(0, -extension.length)}${instead}`, name]);

	// A later entry wins.
	return new Map([
		...ending_in('.ts', ''),
		...ending_in('.js', ''),
		...ending_in('.ts', '.js'),
		...names.map((name): [string, string] => [`./${name}`, name])
	]);
}

/** Says which limit the files pass, if they pass one. */
export function size_fault(files: SourceFile[]): string | undefined {
	if (files.length > MAX_FILES) {
		return `The project has ${files.length} files, and the limit is ${MAX_FILES}.`;
	}

	const size = files.reduce((sum, file) => sum + file.source.length, 0);
	if (size > MAX_CHARACTERS) {
		return `The project has ${count(size)} characters, and the limit is ${count(MAX_CHARACTERS)}.`;
	}
}

export function count(value: number): string {
	return value.toLocaleString('en');
}

/** Takes files from stored JSON, or returns `null` if they do not make a project. */
export function read_files(value: unknown): SourceFile[] | null {
	if (!Array.isArray(value)) return null;

	const files = new Map<string, SourceFile>();
	for (const file of value) {
		if (!is_record(file)) return null;
		const { name, source } = file;
		if (typeof name !== 'string' || typeof source !== 'string') return null;
		if (files.has(name) || name_fault(name, [])) return null;
		files.set(name, { name, source: normalize(source) });
	}

	return files.has(ENTRY) ? [...files.values()] : null;
}

export function read_title(value: unknown): string {
	return (typeof value === 'string' && value.trim().slice(0, MAX_NAME)) || 'Untitled';
}

export function copy_title(title: string): string {
	const suffix = ' (copy)';
	return title.slice(0, MAX_NAME - suffix.length) + suffix;
}

/** The editor turns every line break into `\n` and the compiler drops a BOM. Positions must agree. */
export function normalize(source: string): string {
	return source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}
