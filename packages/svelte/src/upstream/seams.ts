/**
 * A hook is `module#function` under `src/compiler`. It receives the upstream function that it stands
 * in for and then that function's arguments. It passes straight through for a file with no template.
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

/** `file` is in upstream's compiler. */
export type Seam = Edit & { name: string; file: string; reason: string };

const PRUNE = 'phases/2-analyze/css/css-prune.js';
const CLIENT = 'phases/3-transform/client';
const SERVER = 'phases/3-transform/server';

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
		name: 'warning code of the dependency scan',
		reason: 'svelte-ignore reports codes that are not in this list.',
		file: 'warnings.js',
		append: 'inline_template_dependency_scan',
		to: 'codes'
	},
	{
		name: 'warning code of a misspelled name',
		reason: 'svelte-ignore reports codes that are not in this list.',
		file: 'warnings.js',
		append: 'inline_template_misspelled',
		to: 'codes'
	},
	{
		name: 'warning code of a missing `action`',
		reason: 'svelte-ignore reports codes that are not in this list.',
		file: 'warnings.js',
		append: 'action_missing_attribute',
		to: 'codes'
	},
	{
		name: 'component options',
		reason: 'Accepts expandTemplates and pureFunctions.',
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
		name: 'public AST',
		reason: 'The tree that we compile is no longer the one that the user wrote.',
		file: 'index.js',
		intercept: 'to_public_ast',
		within: 'compile',
		pass: 'result',
		hook: 'public-ast.ts#public_ast'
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
		name: 'static attribute',
		reason: '`generics` on a definition is read as it is on a script.',
		file: 'phases/1-parse/state/element.js',
		expose: 'read_static_attribute'
	},
	{
		name: 'action script',
		reason: 'Accepts `context="action"`.',
		file: 'phases/1-parse/read/script.js',
		wrap: 'read_script',
		arity: 3,
		hook: 'phases/1-parse/action-script.ts#read_script'
	},
	{
		name: 'script padding',
		reason: 'Each isolated script would blank out the whole file before it.',
		file: 'phases/1-parse/read/script.js',
		intercept: 'parser.template.slice',
		within: 'read_script',
		pass: 'parser',
		hook: 'phases/1-parse/script.ts#text_before_script'
	},
	{
		name: 'script source',
		reason: 'Gives an isolated script the file’s own text in place of that padding.',
		file: 'phases/1-parse/read/script.js',
		intercept: 'acorn.parse',
		within: 'read_script',
		pass: 'parser',
		hook: 'phases/1-parse/script.ts#parse_script'
	},
	{
		name: 'script start',
		reason: 'Acorn starts at an isolated script, not at the top of the file.',
		file: 'phases/1-parse/acorn.js',
		intercept: 'acorn.parse',
		within: 'parse',
		pass: 'acorn',
		hook: 'phases/1-parse/script.ts#run_acorn'
	},
	{
		name: 'unparsed script',
		reason: 'A loose `analyze` reads on after a script that is half typed.',
		file: 'phases/1-parse/state/element.js',
		intercept: 'read_script',
		within: 'element',
		hook: 'analyze/parse.ts#read_script'
	},
	{
		name: 'unparsed style',
		reason: 'A loose `analyze` reads on after a sheet in Sass.',
		file: 'phases/1-parse/state/element.js',
		intercept: 'read_style',
		within: 'element',
		hook: 'analyze/parse.ts#read_style'
	},
	{
		name: 'duplicate variable',
		reason: '`analyze` gives the scopes of a file that declares a name twice.',
		file: 'phases/scope.js',
		intercept: 'e.declaration_duplicate',
		within: 'Scope',
		pass: 'binding',
		hook: 'analyze/tolerate.ts#check_binding'
	},
	{
		name: 'duplicate parameter',
		reason: 'The same, for the parameter of a snippet.',
		file: 'phases/scope.js',
		intercept: 'e.declaration_duplicate',
		within: 'create_scopes',
		pass: 'root',
		hook: 'analyze/tolerate.ts#check_in_root'
	},
	{
		name: 'variable name',
		reason: 'The same, for a name that begins with `$`.',
		file: 'phases/scope.js',
		intercept: 'validate_identifier_name',
		within: 'Scope',
		pass: 'binding',
		hook: 'analyze/tolerate.ts#check_binding'
	},
	{
		name: 'compound selector',
		reason: '`analyze` tells tools whether an element can match one.',
		file: PRUNE,
		expose: 'relative_selector_might_apply_to_node'
	},
	{
		name: 'legacy AST',
		reason: 'Hides templates from the tools that read this AST, which would report false errors.',
		file: 'legacy.js',
		intercept: 'walk',
		within: 'convert',
		pass: 'source',
		hook: 'hide-templates/index.ts#hide_templates'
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
	},
	{
		name: 'analysis',
		reason: 'Lowers definitions before the analysis, and scopes styles after it.',
		file: 'phases/2-analyze/index.js',
		wrap: 'analyze_component',
		arity: 3,
		hook: 'phases/2-analyze/index.ts#analyze'
	},
	{
		name: 'component name',
		reason: 'The host’s scope class is made of it.',
		file: 'phases/2-analyze/index.js',
		expose: 'get_component_name'
	},
	{
		name: 'prepared markup scopes',
		reason: 'Names are resolved across the whole file, before upstream analyses any part of it.',
		file: 'phases/2-analyze/index.js',
		intercept: 'create_scopes',
		within: 'analyze_component',
		pass: 'root',
		hook: 'phases/2-analyze/scopes.ts#markup_scopes'
	},
	{
		name: 'prepared script scopes',
		reason: 'The same, for the scripts.',
		file: 'phases/2-analyze/index.js',
		intercept: 'js',
		within: 'analyze_component',
		calls: 2,
		pass: 'root',
		hook: 'phases/2-analyze/scopes.ts#script_scopes'
	},
	{
		name: 'scope visitors',
		reason: 'Declares templates and their props.',
		file: 'phases/scope.js',
		intercept: 'walk',
		within: 'create_scopes',
		calls: 2,
		hook: 'phases/2-analyze/scopes.ts#walk_scopes',
		pass: 'scopes'
	},
	{
		name: 'analysis visitors',
		reason: 'Gives each template its own facts.',
		file: 'phases/2-analyze/index.js',
		intercept: 'walk',
		within: 'analyze_component',
		calls: 4,
		hook: 'phases/2-analyze/index.ts#walk_analysis',
		pass: 'root'
	},
	{
		name: 'compiler state',
		reason: 'An isolated body must not reset the state of the file around it.',
		file: 'phases/2-analyze/index.js',
		intercept: 'state.adjust',
		within: 'analyze_component',
		hook: 'phases/2-analyze/isolated.ts#adjust_state',
		pass: 'root'
	},
	{
		name: 'component state',
		reason: 'An isolated body has its own mode, and each template its own name.',
		file: 'state.js',
		setters: ['runes', 'component_name']
	},
	{
		name: 'snippet hoisting',
		reason: 'Upstream would recurse through every template that a snippet leads to.',
		file: 'phases/2-analyze/visitors/SnippetBlock.js',
		wrap: 'can_hoist_snippet',
		arity: 3,
		hook: 'phases/2-analyze/hoist.ts#can_hoist_snippet'
	},
	{
		name: 'animation',
		reason: 'The each block of an `animate:` may be around the tags of its template.',
		file: 'phases/2-analyze/visitors/shared/element.js',
		intercept: 'e.animation_invalid_placement',
		within: 'validate_element',
		calls: 2,
		pass: 'context',
		hook: 'phases/2-analyze/animation.ts#allow_on_root'
	},
	{
		name: 'combinators',
		reason: 'Follows a selector through the calls of templates.',
		file: PRUNE,
		wrap: 'apply_combinator',
		arity: 7,
		hook: 'phases/2-analyze/css/combinators.ts#follow_combinator'
	},
	{
		name: 'selector matching',
		reason: 'Upstream judges each element that a combinator leads to.',
		file: PRUNE,
		expose: 'apply_selector'
	},
	{
		name: 'selector direction',
		reason: 'Only `:has(…)` is matched from left to right.',
		file: PRUNE,
		expose: 'BACKWARD'
	},
	{
		name: 'selector compounds',
		reason: 'We record which elements each selector matches.',
		file: PRUNE,
		expose: 'get_relative_selectors'
	},
	{
		name: 'global selectors',
		reason: 'A global selector also matches elements that a sheet does not style.',
		file: PRUNE,
		expose: 'every_is_global'
	},
	{
		name: 'transform',
		reason: 'Expands templates, and reports them.',
		file: 'phases/3-transform/index.js',
		wrap: 'transform_component',
		arity: 3,
		hook: 'phases/4-transform/index.ts#transform'
	},
	{
		name: 'client program',
		reason: 'Places the functions of templates, and the code for hot reloading.',
		file: `${CLIENT}/transform-client.js`,
		wrap: 'client_component',
		arity: 2,
		hook: 'phases/4-transform/client/index.ts#generate_client'
	},
	{
		name: 'client visitors',
		reason: 'Compiles definitions and their tags.',
		file: `${CLIENT}/transform-client.js`,
		intercept: 'walk',
		within: 'client_component',
		calls: 3,
		hook: 'phases/4-transform/client/index.ts#walk_client'
	},
	{
		name: 'client reads',
		reason: 'A template reads two sets of props.',
		file: `${CLIENT}/utils.js`,
		wrap: 'build_getter',
		arity: 2,
		hook: 'phases/4-transform/client/read.ts#read_client'
	},
	{
		name: 'server program',
		reason: 'Places the functions of templates.',
		file: `${SERVER}/transform-server.js`,
		wrap: 'server_component',
		arity: 2,
		hook: 'phases/4-transform/server/index.ts#generate_server'
	},
	{
		name: 'server visitors',
		reason: 'Compiles definitions and their tags.',
		file: `${SERVER}/transform-server.js`,
		intercept: 'walk',
		within: 'server_component',
		calls: 3,
		hook: 'phases/4-transform/server/index.ts#walk_server'
	},
	{
		name: 'server reads',
		reason: 'A template’s function may be renamed.',
		file: `${SERVER}/visitors/shared/utils.js`,
		wrap: 'build_getter',
		arity: 2,
		hook: 'phases/4-transform/shared/read.ts#read_variable'
	},
	{
		name: 'fragment children',
		reason: 'Joins expanded markup to the fragment around it.',
		file: 'phases/3-transform/utils.js',
		wrap: 'clean_nodes',
		arity: 7,
		hook: 'phases/4-transform/shared/clean-nodes.ts#clean_nodes'
	},
	{
		name: 'client children',
		reason: 'Reaches the DOM nodes of expanded markup from those around it.',
		file: `${CLIENT}/visitors/shared/fragment.js`,
		wrap: 'process_children',
		arity: 4,
		hook: 'phases/4-transform/client/expansion.ts#process_client_children'
	},
	{
		name: 'style sheets',
		reason: 'Renders all sheets of a file as one.',
		file: 'phases/3-transform/css/index.js',
		wrap: 'render_stylesheet',
		arity: 3,
		hook: 'phases/4-transform/css/index.ts#render_styles'
	},
	{
		name: 'style visitors',
		reason: 'Scopes each of those sheets.',
		file: 'phases/3-transform/css/index.js',
		intercept: 'walk',
		within: 'render_stylesheet',
		pass: 'analysis',
		hook: 'phases/4-transform/css/index.ts#walk_sheets'
	},
	{
		name: 'migration',
		reason: 'Leaves a template’s own slots and events, and string `this`, as they are.',
		file: 'migrate/index.js',
		intercept: 'walk',
		within: 'migrate',
		calls: 2,
		hook: 'migrate.ts#walk_migration'
	},
	{
		name: 'migration error',
		reason: 'Refuses a file that cannot be migrated, in the way that upstream does.',
		file: 'migrate/index.js',
		expose: 'MigrationError'
	}
];
