import {
	analyze as analyze_scopes,
	type Scope,
	type Variable
} from '@typescript-eslint/scope-manager';
import { contains, type Span } from '#shared/lines';
import type { Node, NodeOf } from './ast.ts';
import { lower, type Spelling } from './lower.ts';

export type { Scope, Variable };

/** One place where a variable's name is written, outside a type. */
export interface Mention extends Span, Spelling {
	name: string;
	scope: Scope;
	/** Missing if nothing declares the name. */
	variable: Variable | undefined;
	role: 'declare' | 'read' | 'assign' | 'bind';
}

export interface Analysis {
	/** The top level. For a component, that of its markup, inside those of its scripts. */
	scope: Scope;
	mentions: Mention[];
	tagged: { node: NodeOf<'TaggedTemplateExpression'>; scope: Scope }[];
	/** The `$:` statements of a component. */
	reactive: Span[];
	/** The first `await` outside any function. */
	top_level_await?: Span;
}

/** Finds the scopes and variables of a JavaScript or TypeScript module, or of a Svelte component. */
export function analyze(root: Node, outer?: Scope): Analysis {
	const { program, markup, spellings, tagged, awaits, reactive } = lower(root);
	const manager = analyze_scopes(program as never, {
		sourceType: 'module',
		lib: [],
		jsxPragma: null
	});
	const top = manager.acquire((markup ?? program) as never, true)!;
	if (outer) Object.assign(top, { upper: outer });

	const mentions = new Map<object, Mention>();
	function add(id: object, scope: Scope, variable: Variable | undefined, role: Mention['role']) {
		const { name, start } = id as NodeOf<'Identifier'>;
		const spelling = spellings.get(start);
		const end = start + name.length;
		if (spelling?.bound) role = 'bind';
		if (!mentions.has(id))
			mentions.set(id, { name, start, end, scope, variable, role, ...spelling });
	}

	for (const scope of manager.scopes) {
		for (const variable of scope.variables) {
			// An enum or a namespace gets no mention, so that a fence never copies it into a component.
			const written = variable.defs.filter(({ node }) => !node.type.startsWith('TS'));
			for (const { name } of written) add(name, scope, variable, 'declare');
		}
		for (const reference of scope.references.filter(({ init }) => !init)) {
			const variable = reference.resolved ?? (outer && find(outer, reference.identifier.name));
			add(reference.identifier, scope, variable, reference.isWrite() ? 'assign' : 'read');
		}
	}

	return {
		scope: top,
		mentions: [...mentions.values()].sort((a, b) => a.start - b.start),
		tagged: tagged.map((node) => ({ node, scope: scope_at(node, top) })),
		reactive,
		top_level_await: awaits.find((node) => scope_at(node, top).variableScope === top)
	};
}

function scope_at(range: Span, scope: Scope): Scope {
	const inner = scope.childScopes.find(({ block }) => contains(block as unknown as Span, range));
	return inner ? scope_at(range, inner) : scope;
}

/** The variable that `name` means in `scope`. */
export function find(scope: Scope, name: string): Variable | undefined {
	const variable = scope.set.get(name);
	// The library also lists names that nothing declares, such as `arguments`.
	return variable?.defs.length ? variable : scope.upper ? find(scope.upper, name) : undefined;
}

export function is_constant({ defs: [definition] }: Variable): boolean {
	if (definition.type === 'Variable') return !['let', 'var'].includes(definition.parent.kind);
	return definition.type === 'ImportBinding' || definition.type.startsWith('TS');
}

export function allows_await({ variableScope: { type, block } }: Scope): boolean {
	return type === 'module' || ('async' in block && block.async);
}

/** The mentions of variables that the analysed code does not declare. */
export function free_mentions({ mentions }: Analysis): Mention[] {
	return mentions.filter(({ variable }) => !variable);
}
