declare module 'virtual:examples' {
	const examples: import('../plugins/examples.ts').Example[];
	export default examples;
}

declare module 'virtual:manual' {
	const pages: import('../plugins/manual.ts').Page[];
	export default pages;
}

declare module 'virtual:explanations' {
	/** For each code that the manual explains, the URL fragment of its heading. */
	const explanations: Record<string, string>;
	export default explanations;
}

declare module 'virtual:guest/*' {
	const script: string;
	export default script;
}

declare module 'virtual:runtime' {
	const modules: Record<string, () => object>;
	export default modules;
}

declare module 'virtual:declarations' {
	const files: Record<string, string>;
	export default files;
}

// The plugin in `plugins/typescript.ts` takes it from the tools, which pin its version.
declare module 'svelte2tsx';

declare module 'virtual:tarballs' {
	const tarballs: { name: string; file: string; url: string }[];
	export default tarballs;
}

declare module 'virtual:sections' {
	const sections: import('./manual/search.ts').Section[];
	export default sections;
}
