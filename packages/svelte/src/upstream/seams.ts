/**
 * A hook is `module#function` under `src/compiler`. It receives the upstream function that it stands
 * in for and then that function's arguments, and passes straight through for a file with no template.
 */
export type Edit =
	/** Sends the calls to `intercept` inside `within` to the hook, with the local `pass` if given. */
	| { intercept: string; within: string; calls?: number; pass?: string; hook: string }
	/** Sends every call to the function `wrap` to the hook. */
	| { wrap: string; arity: number; hook: string }
	/** Exports a private declaration. */
	| { expose: string }
	/** Exports `set_<name>` for module variables. */
	| { setters: string[] }
	/** Adds a value to the list that `to` is made from. */
	| { append: unknown; to: string };

export type Seam = Edit & { name: string; file: string; reason: string };

export const seams: Seam[] = [
	{
		name: 'errors',
		reason: 'Our errors are upstream’s CompileError.',
		file: 'errors.js',
		expose: 'e'
	},
	{
		name: 'warnings',
		reason: 'Our warnings obey svelte-ignore and warningFilter.',
		file: 'warnings.js',
		expose: 'w'
	},
	{
		name: 'warning codes',
		reason: 'svelte-ignore reports codes that are not in this list.',
		file: 'warnings.js',
		append: 'inline_template_unused',
		to: 'codes'
	},
	{
		name: 'component options',
		reason: 'Accepts expandTemplates.',
		file: 'index.js',
		intercept: 'validate_component_options',
		within: 'compile',
		hook: 'options.ts#validate_options'
	},
	{
		name: 'module options',
		reason: 'Tools pass one set of options to compile and to compileModule.',
		file: 'index.js',
		intercept: 'validate_module_options',
		within: 'compileModule',
		hook: 'options.ts#validate_options'
	},
	{
		name: 'tag name',
		reason: 'Makes svelte:template a valid tag.',
		file: 'phases/1-parse/state/element.js',
		append: ['svelte:template', 'InlineTemplate'],
		to: 'meta_tags'
	},
	{
		name: 'parser step',
		reason: 'Sees definitions open and close.',
		file: 'phases/1-parse/index.js',
		intercept: 'next',
		within: 'Parser',
		hook: 'phases/1-parse/index.ts#step'
	},
	{
		name: 'attribute',
		reason: 'Turns a string `this` into an expression before upstream refuses it.',
		file: 'phases/1-parse/state/element.js',
		intercept: 'read',
		within: 'element',
		hook: 'phases/1-parse/index.ts#read_attribute'
	},
	{
		name: 'legacy AST',
		reason: 'Gives the new node a form that older tools know.',
		file: 'legacy.js',
		intercept: 'walk',
		within: 'convert',
		pass: 'source',
		hook: 'legacy.ts#walk_legacy'
	},
	{
		name: 'print markup',
		reason: 'Prints definitions and string `this`.',
		file: 'print/index.js',
		intercept: 'svelte_visitors',
		within: 'print',
		hook: 'print.ts#markup_printers'
	},
	{
		name: 'print styles',
		reason: 'Upstream expects the comments of a single style sheet.',
		file: 'print/index.js',
		intercept: 'css_visitors',
		within: 'print',
		hook: 'print.ts#css_printers'
	}
];
