// What we use of the official tools. Little of it is public, which is why their versions are pinned.
import type { CompileOptions, parse } from 'svelte/compiler';

export type Compiler = typeof import('svelte/compiler');

export interface ConvertOptions {
	/** The parser of the project's own `svelte`. */
	parse?: typeof parse;
	filename?: string;
	isTsFile?: boolean;
	emitOnTemplateError?: boolean;
	version?: string;
	emitJsDoc?: boolean;
	generateSpanMapping?: boolean;
	shimPaths?: string[];
}

/** How TypeScript 7 relates converted code to its source. */
export interface SpanMap {
	spanMappings?: [
		at: number,
		length: number,
		source_start: number,
		source_length: number,
		kind: number,
		features?: number
	][];
	diagnosticDirectives?: {
		unusedExpectDirectiveDiagnostics: object[];
		directives: [
			source_start: number,
			source_length: number,
			start: number,
			end: number,
			policy: number
		][];
	};
}

export interface Converted extends SpanMap {
	code: string;
	map: { version: number; sources: string[]; names: string[]; mappings: string };
	exportedNames: Map<string, unknown>;
	/** The legacy AST, in which the tools look up what stands at a position. */
	htmlAst: object;
}

/** svelte2tsx turns a component into the TypeScript or JavaScript that gets checked. */
export interface Svelte2tsx {
	svelte2tsx(source: string, options: ConvertOptions): Converted;
	internalHelpers: {
		extractScriptTags(
			source: string
		): Record<string, { attributes: { lang?: string } } | undefined>;
		/** Hands `source` to `parse`, with the content of scripts and styles blanked. */
		parseTemplateOnly(
			source: string,
			options: {
				parse: (blanked: string, options: { loose?: boolean }) => object;
				svelte5Plus: true;
				emitOnTemplateError?: boolean;
			}
		): { htmlxAst: { children: object[] } };
	};
}

export interface Position {
	line: number;
	character: number;
}

export interface HtmlNode {
	tag?: string;
	start: number;
	startTagEnd?: number;
	end: number;
	endTagStart?: number;
	attributes?: Record<string, string | null>;
	children: HtmlNode[];
}

/** A `<script>` or a `<style>`. */
export interface TagInfo {
	content: string;
	attributes: Record<string, string>;
	start: number;
	end: number;
	startPos: Position;
	endPos: Position;
	container: { start: number; end: number };
}

export interface Document {
	uri: string;
	version: number;
	compiler: Compiler;
	configPromise: Promise<{ compilerOptions?: CompileOptions } | undefined>;
	html: { roots: HtmlNode[]; findNodeAt(offset: number): HtmlNode };
	scriptInfo: TagInfo | null;
	moduleScriptInfo: TagInfo | null;
	styleInfo: TagInfo | null;
	getText(): string;
	getFilePath(): string | null;
	offsetAt(position: Position): number;
	positionAt(offset: number): Position;
	updateDocInfo(): void;
}

export interface CssPlugin {
	getDiagnostics(document: Document): object[];
}

export function unsupported(what: string): Error {
	return new Error(
		`svelte-template-tools cannot find ${what}. It needs the exact versions of svelte-check, ` +
			'svelte-language-server and svelte2tsx that its package.json names: remove any override of them.'
	);
}

type Method = (...args: never[]) => unknown;

/** Puts `wrapper` in the place of a method. It gets the official one, bound, and the arguments. */
export function wrap<Holder extends Record<Key, Method>, Key extends string>(
	holder: Holder | undefined,
	key: Key,
	wrapper: (
		this: Holder,
		official: Holder[Key],
		...args: Parameters<Holder[Key]>
	) => ReturnType<Holder[Key]>
): void {
	const official = holder?.[key];
	if (typeof official !== 'function') throw unsupported(`the function ${key}`);

	holder![key] = function (this: Holder, ...args: Parameters<Holder[Key]>) {
		return wrapper.call(this, official.bind(this) as Holder[Key], ...args);
	} as unknown as Holder[Key];
}
