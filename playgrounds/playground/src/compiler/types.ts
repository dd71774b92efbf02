import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { TemplateInfo } from 'svelte/compiler';

export type Target = 'client' | 'server';

/** As in the compiler and in source maps: lines count from 1, columns from 0. */
export interface Position {
	line: number;
	column: number;
}

export interface SourceLocation {
	file: string;
	start?: Position;
	end?: Position;
}

/** Opens a file in the editor, at a range given in positions or offsets. */
export type Reveal = (file: string, start?: Position | number, end?: Position | number) => void;

export interface Problem extends Partial<SourceLocation> {
	severity: 'error' | 'warning';
	code?: string;
	message: string;
}

/** A file as the sandbox runs it. */
export interface Module {
	name: string;
	/** What the project imports it as, if it is a package. */
	specifier?: string;
	code: string;
	/** From `code` back to the source, one step each. */
	maps: EncodedSourceMap[];
	/** The named templates of its source, outer ones first. */
	templates: { name: string; start: Position; end: Position }[];
}

export interface Build {
	/** `null` when the app cannot run. */
	modules: Module[] | null;
	problems: Problem[];
	/** The imports of packages, in the files that the app uses. */
	packages: (SourceLocation & { specifier: string })[];
	/** Whether the project needs Svelte's async mode. */
	async: boolean;
}

export interface TemplateFacts extends TemplateInfo {
	/** Whether its name can be written as a tag. */
	is_tag: boolean;
	is_action: boolean;
}

export interface InspectOptions {
	async: boolean;
	/** Applies to the JavaScript shown. The facts about templates are always those with it on. */
	expand: boolean;
}

/** What a production build makes of one file. */
export interface Inspection {
	client: string;
	server: string;
	css: string | null;
	ast: object;
	templates: TemplateFacts[];
	/** The tags that choose among templates at run time. */
	dynamic: { start: number; end: number }[];
}
