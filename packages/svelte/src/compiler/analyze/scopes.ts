import type { Analysis, AST } from 'svelte/compiler';
import { create_scopes, ScopeRoot } from 'upstream/phases/scope.js';
import type { Binding, Scope } from '../../upstream/types.ts';
import type { Names, Template, Unit } from '../model.ts';
import { lower } from '../phases/2-analyze/lower.ts';
import { find_template, names_in_scope } from '../phases/2-analyze/names.ts';
import { create_unit_scopes } from '../phases/2-analyze/scopes.ts';
import { generics_of_script, parse_generics, type_parameters } from '../utils/generics.ts';
import type { TypeParameterNode } from '../utils/generics.ts';
import { body_scope, is_callable, top_scope } from '../utils/scope.ts';
import { copy, type Copies } from './parse.ts';
import { create_template } from './templates.ts';
import { enter, extend_scope_visitors, type_key } from './typescript.ts';

/** The declarations whose name is both a value and a type. */
const ALSO_TYPES = [
	'ImportDeclaration',
	'ClassDeclaration',
	'ClassExpression',
	'TSEnumDeclaration',
	'TSModuleDeclaration'
];

/**
 * Has the compiler's own phases make the scopes of a copy of the tree, and answers questions about
 * the tree as written. In the answers a script and the top level of its markup are one scope.
 */
export class SourceScopes {
	readonly module: Analysis.Scope;
	readonly instance: Analysis.Scope;
	readonly templates = new Map<Template, Analysis.Template>();
	/** By the node that declares each. The walk over the tree fills this in. */
	readonly bindings = new Map<unknown, Analysis.Binding>();

	readonly units: Unit[];
	/** The host's type parameters. */
	readonly generics: Analysis.TypeParameter[];
	/** The nodes that each `generics` stands for, by their scope. They are not in the tree. */
	readonly generics_nodes = new Map<Scope, TypeParameterNode[]>();

	readonly #copies: Copies;
	readonly #seen = new Map<unknown, Scope>();
	readonly #public = new Map<Scope, Analysis.Scope>();
	/** By their outermost scope. */
	readonly #units = new Map<Scope, Unit>();
	readonly #visible = new Map<Names | undefined, Analysis.Tag['visible']>();
	readonly #definitions = new Map<unknown, Template>();

	constructor(ast: AST.Root, copies: Copies, source: string) {
		this.#copies = copies;

		const root = new ScopeRoot();
		root.tolerant = true;
		root.extend_visitors = (visitors) => extend_scope_visitors(visitors, this.#seen);

		const host = lower(this.copy_of(ast), source, root);
		create_unit_scopes(host);

		this.units = host.file.units;
		for (const unit of this.units) this.#units.set(unit.module.scope, unit);
		this.module = this.#create(null, [host.module.scope]);
		this.instance = this.#create(this.module, scopes_of_script(host));
		this.generics = this.#declare_generics(generics_of_script(ast.instance), host.instance.scope);

		const written = new Map([...copies].map(([original, copied]) => [copied, original]));

		const holders = new Map(
			[...copies.keys()]
				.filter(is_fragment)
				.flatMap((each) => each.nodes.map((node) => [node, each]))
		);

		for (const template of host.file.templates) {
			const { isolated, definition } = template;
			const inner = isolated
				? [isolated.module.scope, ...scopes_of_script(isolated)]
				: [body_scope(template)];

			const scope = this.#create(this.expose(template.scope.parent!), [template.scope, ...inner]);
			const node = written.get(definition) as AST.InlineTemplate;
			scope.template = create_template(node, holders.get(node)!, scope);
			this.templates.set(template, scope.template);
			this.#definitions.set(definition, template);
			scope.template.generics = this.#declare_generics(
				// With its entities decoded, the text would not fit its offsets.
				node.generics
					? { ...node.generics, text: source.slice(node.generics.start, node.generics.end) }
					: generics_of_script(node.instance),
				isolated?.instance.scope ?? template.scope
			);
		}
	}

	#declare_generics(
		generics: AST.InlineTemplate['generics'],
		scope: Scope
	): Analysis.TypeParameter[] {
		const parameters = parse_generics(generics);
		this.generics_nodes.set(scope, parameters);

		for (const written of parameters) {
			const parameter = copy(written, this.#copies) as TypeParameterNode;
			enter(parameter, scope);

			// A type can declare names too, as `{ [Key in Keys]: Key }` does.
			for (const type of [parameter.constraint, parameter.default]) {
				if (type) create_scopes(type, scope.root, false, scope);
			}
		}
		return type_parameters(generics, parameters);
	}

	copy_of<T extends object>(node: T): T {
		return this.#copies.get(node) as T;
	}

	template_of(node: AST.InlineTemplate): Template {
		return this.#definitions.get(this.copy_of(node))!;
	}

	/** The scope that a node stands in. The compiler skips a few, which are in that of their parent. */
	around(node: AST.SvelteNode): Scope | undefined {
		if (node.type === 'InlineTemplate') return this.template_of(node).scope.parent!;
		return this.#seen.get(this.copy_of(node));
	}

	/** Every variable and type of the file. */
	declared(): Binding[] {
		const scopes = new Set([
			...[...this.#units.values()].flatMap(({ module, instance, markup }) =>
				[module, instance, markup].flatMap((part) => [...part.scopes.values()])
			),
			...this.#seen.values()
		]);
		return [...scopes].flatMap(({ declarations }) => [...declarations.values()]);
	}

	/** The templates that a string can name. All tags that see the same ones share the map. */
	visible(names: Names | undefined): Analysis.Tag['visible'] {
		if (!this.#visible.has(names)) {
			const entries = names_in_scope(names).map(
				(name) => [name, this.templates.get(find_template(names, name)!)!] as const
			);
			this.#visible.set(names, new Map(entries));
		}
		return this.#visible.get(names)!;
	}

	expose(scope: Scope): Analysis.Scope {
		return this.#public.get(scope) ?? this.#create(this.expose(scope.parent!), [scope]);
	}

	find(from: Scope, name: string, is_type = false): Analysis.Binding | null {
		for (let scope: Scope | null = from; scope;) {
			const { declarations }: Scope = scope;
			const unit = this.#units.get(scope);

			// A script sees the snippets at the top level of its markup.
			const snippet = unit && top_scope(unit).declarations.get(name);
			const value = declarations.get(name) ?? (snippet && is_callable(snippet) ? snippet : null);
			const is_both = value && ALSO_TYPES.includes(value.initial?.type ?? '');
			const found = is_type ? (declarations.get(type_key(name)) ?? (is_both && value)) : value;

			if (found) return this.bindings.get(found.node) ?? null;
			scope = scope.parent ?? unit?.template?.scope.parent ?? null;
		}
		return null;
	}

	/** One public scope for `scopes`, which go from outer to inner. */
	#create(parent: Analysis.Scope | null, scopes: Scope[]): Analysis.Scope {
		const result: Analysis.Scope = {
			parent,
			template: parent?.template ?? null,
			fragment: null,
			find: (name, kind) => this.find(scopes.at(-1)!, name, kind === 'type'),
			isWithin: (outer) => outer === result || (parent?.isWithin(outer) ?? false)
		};

		for (const scope of scopes) this.#public.set(scope, result);
		return result;
	}
}

function is_fragment(node: object): node is AST.Fragment {
	return 'type' in node && node.type === 'Fragment';
}

function scopes_of_script(unit: Unit): Scope[] {
	return [unit.instance.scope, unit.markup.scope, top_scope(unit)];
}
