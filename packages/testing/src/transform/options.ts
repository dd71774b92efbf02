import type { CompileOptions, PreprocessorGroup } from 'svelte/compiler';

export const PACKAGE = 'svelte-template-testing';

export interface Options {
	/** The tags to compile. The default is `['html', 'svelte']`. */
	tags?: string[];
	/** The comment text that opens a definitions fence. The default is `/* svelte:definitions`. */
	fenceStart?: string;
	/** The text that closes a definitions fence. The default is the end of a block comment. */
	fenceEnd?: string;
}

export type Settings = Required<Options>;

/** What the build tool knows about the file and the project. */
export interface Project {
	preprocess?: PreprocessorGroup | PreprocessorGroup[];
	compile_options: (code: string) => CompileOptions | Promise<CompileOptions>;
	/** Whether the result goes into a production bundle. */
	bundled?: boolean;
	/** Set if Svelte compiles the file afterwards: the prefix that hides `svelte/internal` from it. */
	internal_prefix?: string;
}

export function resolve_options({
	tags = ['html', 'svelte'],
	fenceStart = '/* svelte:definitions',
	fenceEnd = '*/'
}: Options = {}): Settings {
	if (!Array.isArray(tags) || !tags.every((tag) => typeof tag === 'string' && tag)) {
		throw new TypeError(`${PACKAGE}: \`tags\` must be a list of names, such as ['svelte']`);
	}
	if (typeof fenceStart !== 'string' || !/^\/[/*]/.test(fenceStart)) {
		throw new TypeError(`${PACKAGE}: \`fenceStart\` must open a comment, such as '/* shared'`);
	}
	if (typeof fenceEnd !== 'string' || !fenceEnd) {
		throw new TypeError(`${PACKAGE}: \`fenceEnd\` must be some text, such as '*/'`);
	}
	return { tags, fenceStart, fenceEnd };
}

/** The opening and closing text of each kind of fence. */
export function fence_markers({ fenceStart, fenceEnd }: Settings): [string, string][] {
	return [
		[fenceStart, fenceEnd],
		['/* svelte:imports', '*/'],
		['/* svelte:globals', '*/']
	];
}

/** Whether a file is worth parsing. */
export function may_hold_templates(code: string, { tags }: Settings): boolean {
	if (!code.includes('`')) return false;
	if (code.includes(PACKAGE)) return true;
	return tags.some((tag) =>
		code.split(tag).some((rest, index) => index > 0 && /^\s*[`<]/.test(rest))
	);
}
