import { contains } from '#shared/lines';
import { join, origin_of, replacement, splice, type Edit, type Mapped } from '#shared/mapped';
import { imported_name, name_of, type NodeOf, type Program } from './ast.ts';
import { rewrite } from './captures.ts';
import { SURROUNDINGS } from './close.ts';
import type { Imports } from './imports.ts';
import type { Project } from './options.ts';
import { parse_module } from './parse.ts';
import { analyze } from './scope.ts';

export interface Body {
	mapped: Mapped;
	/** The origin of an `await` that stands outside any function. */
	awaits?: number;
}

export interface Destination {
	imports: Imports;
	prefix: string;
	project: Project;
	/** The parsed imports of earlier templates, which mostly repeat. */
	heads: Map<string, Program | undefined>;
}

function hoist(
	module: Mapped,
	{ source, end }: { source: NodeOf<'Literal'>; end: number },
	name: string | null,
	imports: Imports
): string {
	const attributes = module.text.slice(source.end, end).replace(/;$/, '');
	return imports.add(String(source.value), name, origin_of(module, source.start), attributes);
}

/** Moves the imports to the top of the file. Returns the new name of each, and their removal. */
function hoist_imports(module: Mapped, program: Program, imports: Imports) {
	const imported = new Map<string, string>();
	const edits: Edit[] = [];

	for (const node of program.body) {
		if (node.type !== 'ImportDeclaration') continue;
		edits.push(replacement(node, ''));
		if (node.source.value === SURROUNDINGS) continue;
		if (node.specifiers.length === 0) hoist(module, node, null, imports);
		for (const specifier of node.specifiers) {
			imported.set(specifier.local.name, hoist(module, node, imported_name(specifier), imports));
		}
	}
	return { imported, edits };
}

/** Parses the start of a module, if that is complete and has no import whose value may change. */
function parse_head(code: string): Program | undefined {
	const { program, error } = parse_module(code);
	const may_change = program.body.some(
		(node) =>
			node.type === 'ImportDeclaration' &&
			node.source.value !== SURROUNDINGS &&
			node.specifiers.some(({ type }) => type === 'ImportSpecifier')
	);
	return error || may_change ? undefined : program;
}

const EXPORT = '\nexport default function ';

/**
 * Most modules export only the component, and their imports can be copied into constants. Then no
 * name changes, and only the imports need to be parsed.
 */
function simple_body(
	module: Mapped,
	{ imports, project, heads }: Destination,
	origin: number
): Body | undefined {
	const code = module.text;
	const start = code.indexOf(EXPORT);
	const only_export = start !== -1 && code.split('\nexport ').length === 2;
	// A bundler cannot shake a namespace that is held in a constant.
	if (!only_export || code.includes('await') || project.bundled || project.internal_prefix) return;

	const head = code.slice(0, code.indexOf('\n', code.lastIndexOf('\nimport ') + 1));
	if (!heads.has(head)) heads.set(head, parse_head(head));
	const program = heads.get(head);
	if (!program) return;

	const { imported, edits } = hoist_imports(module, program, imports);
	const constants = [...imported].map(([name, value]) => `const ${name} = ${value};`);
	edits.push({ start, end: start + EXPORT.length, parts: ['\nfunction '] });
	const component = code.slice(start + EXPORT.length, code.indexOf('(', start));
	return { mapped: join([...constants, splice(module, edits), `\nreturn ${component};`], origin) };
}

/** Turns a compiled module into the body of a function that returns the component. */
export function to_function_body(module: Mapped, destination: Destination, origin: number): Body {
	const simple = simple_body(module, destination, origin);
	if (simple) return simple;

	const { imports, prefix, project } = destination;
	const { program } = parse_module(module.text);
	const { scope: top, mentions, top_level_await } = analyze(program);
	const { imported, edits } = hoist_imports(module, program, imports);
	const exported = new Map<string, string>();
	const spreads: string[] = [];

	// Svelte reserves `$` names, and compiles a `.svelte.js` file once more after us.
	const rename = (name: string) =>
		project.internal_prefix && name.startsWith('$') ? prefix + name : name;
	const local = (name: string) => imported.get(name) ?? rename(name);

	for (const node of program.body) {
		if (node.type === 'ExportAllDeclaration') {
			const namespace = hoist(module, node, '*', imports);
			if (node.exported) exported.set(name_of(node.exported), namespace);
			else spreads.push(`...${namespace}`);
			edits.push(replacement(node, ''));
		} else if (node.type === 'ExportDefaultDeclaration') {
			const { declaration } = node;
			const id = declaration.type === 'FunctionDeclaration' ? declaration.id : declaration;
			exported.set('default', local((id as NodeOf<'Identifier'>).name));
			edits.push({ start: node.start, end: declaration.start, parts: [] });
		} else if (node.type === 'ExportNamedDeclaration') {
			const { declaration, source, end } = node;
			for (const specifier of node.specifiers) {
				const name = specifier.local ? name_of(specifier.local) : '*';
				exported.set(
					name_of(specifier.exported),
					source ? hoist(module, { source, end }, name, imports) : local(name)
				);
			}
			for (const mention of declaration ? mentions : []) {
				const { name, role, variable } = mention;
				if (role === 'declare' && contains(node, mention) && variable?.scope === top) {
					exported.set(name, local(name));
				}
			}
			edits.push({ start: node.start, end: declaration?.start ?? end, parts: [] });
		}
	}

	for (const mention of mentions) {
		const { name, variable } = mention;
		const renamed = variable?.scope === top ? local(name) : rename(name);
		if (variable && renamed !== name) edits.push(rewrite(mention, renamed));
	}

	let result = exported.get('default');
	exported.delete('default');
	const getters = [...exported].map(
		([name, value]) => `get ${JSON.stringify(name)}() { return ${value}; }`
	);
	if (getters.length + spreads.length > 0) {
		// Unlike assignment, this keeps exports live and allows one called `name`.
		const properties = [...spreads, ...getters].join(', ');
		result = `Object.defineProperties(${result}, Object.getOwnPropertyDescriptors({ ${properties} }))`;
	}

	return {
		mapped: join([splice(module, edits), `\nreturn ${result};`], origin),
		awaits: top_level_await && origin_of(module, top_level_await.start)
	};
}
