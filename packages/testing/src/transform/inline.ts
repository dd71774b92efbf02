import { imported_name, name_of, type NodeOf, type Program } from './ast.ts';
import { rewrite } from './captures.ts';
import { SURROUNDINGS } from './close.ts';
import type { Imports } from './imports.ts';
import type { Project } from './options.ts';
import { parse_module } from './parse.ts';
import { analyze } from './scope.ts';
import { contains, join, origin_of, replacement, splice, type Edit, type Text } from './text.ts';

export interface Body {
	text: Text;
	/** The origin of an `await` that stands outside any function. */
	awaits?: number;
}

/**
 * Parses the module up to the component, if its imports can be copied into constants. Then no
 * name needs to change, and the component's own code, which is most of it, need not be read.
 */
function parse_head(code: string): Program | undefined {
	const start = code.indexOf('\nexport default function ');
	if (start === -1) return;

	const { program, error } = parse_module(`${code.slice(0, code.indexOf('(', start))}() {}`);
	const may_change = program.body.some(
		(node) =>
			node.type === 'ImportDeclaration' &&
			node.source.value !== SURROUNDINGS &&
			node.specifiers.some(({ type }) => type === 'ImportSpecifier')
	);
	return error || may_change ? undefined : program;
}

/** Turns a compiled module into the body of a function that returns the component. */
export function to_function_body(
	module: Text,
	{ imports, prefix, project }: { imports: Imports; prefix: string; project: Project },
	origin: number
): Body {
	// A bundler cannot shake a namespace that is held in a constant.
	const head = project.bundled || project.internal_prefix ? undefined : parse_head(module.code);
	const program = head ?? parse_module(module.code).program;
	const { scope: top, mentions, top_level_await } = analyze(program);
	const edits: Edit[] = [];
	const imported = new Map<string, string>();
	const exported = new Map<string, string>();
	const spreads: string[] = [];

	function add_import(
		node: { source: NodeOf<'Literal'>; end: number },
		name: string | null
	): string {
		const attributes = module.code.slice(node.source.end, node.end).replace(/;$/, '');
		return imports.add(
			String(node.source.value),
			name,
			origin_of(module, node.source.start),
			attributes
		);
	}

	// Svelte reserves `$` names, and compiles a `.svelte.js` file once more after us.
	const rename = (name: string) =>
		project.internal_prefix && name.startsWith('$') ? prefix + name : name;
	const local = (name: string) => imported.get(name) ?? rename(name);

	for (const node of program.body) {
		if (node.type !== 'ImportDeclaration') continue;
		edits.push(replacement(node, ''));
		if (node.source.value === SURROUNDINGS) continue;
		if (node.specifiers.length === 0) add_import(node, null);
		for (const specifier of node.specifiers) {
			imported.set(specifier.local.name, add_import(node, imported_name(specifier)));
		}
	}

	for (const node of program.body) {
		if (node.type === 'ExportAllDeclaration') {
			const namespace = add_import(node, '*');
			if (node.exported) exported.set(name_of(node.exported), namespace);
			else spreads.push(`...${namespace}`);
			edits.push(replacement(node, ''));
		} else if (node.type === 'ExportDefaultDeclaration') {
			const { declaration } = node;
			const id = declaration.type === 'FunctionDeclaration' ? declaration.id : declaration;
			exported.set('default', local((id as NodeOf<'Identifier'>).name));
			edits.push({ start: node.start, end: declaration.start, content: '' });
		} else if (node.type === 'ExportNamedDeclaration') {
			const { declaration, source, end } = node;
			for (const specifier of node.specifiers) {
				const name = specifier.local ? name_of(specifier.local) : '*';
				exported.set(
					name_of(specifier.exported),
					source ? add_import({ source, end }, name) : local(name)
				);
			}
			for (const mention of declaration ? mentions : []) {
				const { name, role, scope } = mention;
				if (role === 'declare' && contains(node, mention) && scope.find(name)?.scope === top) {
					exported.set(name, local(name));
				}
			}
			edits.push({ start: node.start, end: declaration?.start ?? end, content: '' });
		}
	}

	const constants = head ? [...imported].map(([name, value]) => `const ${name} = ${value};`) : [];
	for (const mention of head ? [] : mentions) {
		const { name, scope } = mention;
		const binding = scope.find(name);
		const renamed = binding?.scope === top ? local(name) : rename(name);
		if (binding && renamed !== name) edits.push(rewrite(mention, renamed));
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
		text: join([...constants, splice(module, edits), `\nreturn ${result};`], origin),
		awaits: top_level_await && origin_of(module, top_level_await.start)
	};
}
