import { contains, type Span } from '#shared/lines';
import { join, origin_of, slice, splice, type Edit, type Part, type Mapped } from '#shared/mapped';
import { is_type_only, some_node, type Node } from './ast.ts';
import { Fault } from './diagnostics.ts';
import { fence_markers, type Settings } from './options.ts';
import type { Module, Site } from './sites.ts';

export interface Fence extends Span {
	content: Span;
}

/** One import, variable, function, class or other statement of a fence. */
export interface Definition {
	names: string[];
	/** The top-level names that it refers to. */
	uses: string[];
	/** Whether it exists once, in the file. Otherwise each template that uses it gets a copy. */
	shared: boolean;
	typescript: boolean;
	print: (edits: Edit[]) => Mapped;
}

export function find_fences(code: string, comments: Span[], settings: Settings): Fence[] {
	const fences: Fence[] = [];
	const markers = fence_markers(settings);

	for (const { start } of comments) {
		const marker = markers.find(([open]) => code.startsWith(open, start));
		if (!marker || start < (fences.at(-1)?.end ?? 0)) continue;

		const [open, close] = marker;
		const end = code.indexOf(close, start + open.length);
		if (end === -1) {
			throw new Fault(
				'fence_unclosed',
				`This fence is never closed. End it with \`${close}\``,
				start
			);
		}
		fences.push({ start, end: end + close.length, content: { start: start + open.length, end } });
	}
	return fences;
}

export function find_definitions(module: Module, sites: Site[]): Definition[] {
	const { mapped, program, analysis } = module;

	function define(node: Node, before: Part = '', after: Part = ''): Definition {
		const names: string[] = [];
		const uses: string[] = [];
		for (const mention of analysis.mentions) {
			if (!contains(node, mention) || mention.variable?.scope !== analysis.scope) continue;
			(mention.role === 'declare' ? names : uses).push(mention.name);
		}

		return {
			names,
			uses,
			shared:
				names.length === 0 ||
				node.type.startsWith('Export') ||
				sites.some((site) => site.module === module && contains(node, site.node)),
			typescript: some_node(node, ({ type }) => type.startsWith('TS')),
			print: (edits) =>
				join([before, splice(mapped, edits, node), after, ';'], origin_of(mapped, node.start))
		};
	}

	return program.body.flatMap((node) => {
		if (node.type === 'VariableDeclaration') {
			return node.declarations.map((declarator) => define(declarator, `${node.kind} `));
		}
		if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) return define(node);
		if (is_type_only(node)) return [];

		const source = slice(mapped, node.source.start, node.end);
		return node.specifiers
			.filter((specifier) => !is_type_only(specifier))
			.map((specifier) => {
				const [open, close] = specifier.type === 'ImportSpecifier' ? '{}' : '  ';
				return define(
					specifier,
					`import ${open}`,
					join([`${close} from `, source], source.origins[0])
				);
			});
	});
}

/** The definitions that `names` need, directly or not, in the order of the fences. */
export function needed_by(
	names: string[],
	definitions: Definition[],
	wanted: (name: string, definition: Definition) => boolean
): Definition[] {
	const needed = new Set<Definition>();
	const pending = new Set(names);

	for (const name of pending) {
		const definition = definitions.find(({ names }) => names.includes(name));
		if (!definition || !wanted(name, definition)) continue;
		needed.add(definition);
		for (const use of definition.uses) pending.add(use);
	}
	return definitions.filter((definition) => needed.has(definition));
}
