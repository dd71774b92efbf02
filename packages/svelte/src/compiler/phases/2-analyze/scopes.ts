import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { declaration_duplicate } from 'upstream/errors.js';
import { create_scopes } from 'upstream/phases/scope.js';
import { keep_constant, with_fallback } from '../../../upstream/bindings.ts';
import type {
	Binding,
	Context,
	Node,
	Scope,
	Scopes,
	ScopeState,
	Table,
	Tag,
	Walk
} from '../../../upstream/types.ts';
import type { TagUse, Template, Unit } from '../../model.ts';
import { id_at } from '../../utils/identifier.ts';
import { template_of } from '../../utils/markup.ts';
import { declares_constant } from '../1-parse/attributes.ts';

type CreateScopes = typeof create_scopes;
type ScriptScopes = Scopes & { ast: ES.Program };

/** Gives upstream's analysis the scopes that we have created for a unit's markup. */
export function markup_scopes(
	create: CreateScopes,
	root: AST.Root,
	...args: Parameters<CreateScopes>
): Scopes {
	return root.metadata.unit?.markup ?? create(...args);
}

/** The same for one of its scripts. */
export function script_scopes(
	create: (script: AST.Script, ...rest: unknown[]) => ScriptScopes,
	root: AST.Root,
	script: AST.Script,
	...rest: unknown[]
): ScriptScopes {
	const { unit } = root.metadata;
	if (!unit) return create(script, ...rest);

	return { ast: script.content, ...(script === root.module ? unit.module : unit.instance) };
}

/** Creates the scopes of a unit and of the isolated bodies in it, all with one set of names in use. */
export function create_unit_scopes(unit: Unit): void {
	const { root, file } = unit;

	const create = (ast: Node, parent: Scope | null): Scopes =>
		create_scopes(ast, file.scope_root, ast === root.instance.content, parent);

	unit.module = create(root.module.content, null);

	with_fallback(unit.module.scope, unit.template?.unit.module.scope, () => {
		unit.instance = create(root.instance.content, unit.module.scope);

		root.fragment.metadata.unit = unit;
		unit.markup = create(root.fragment, unit.instance.scope);
		unit.tags.forEach((tag) => refer_to_component(tag, unit));

		for (const template of unit.templates) {
			if (template.top_level && template.binding) share_with_scripts(template);
		}
		for (const { isolated } of unit.templates) {
			if (isolated) create_unit_scopes(isolated);
		}
	});
}

/** `<Row />` refers to `Row`, and `<Menu.Item />` to `Menu`. */
function refer_to_component({ node, scope, path }: TagUse, { file }: Unit): void {
	if (node.type !== 'Component') return;

	const [name, member] = node.name.split('.');
	const id = id_at(name, { start: node.start + 1, end: node.start + 1 + name.length });
	scope.reference(id, path);
	if (member === undefined) file.calls.add(id);
}

function share_with_scripts({ unit, id, binding }: Template): void {
	const { module, instance } = unit;

	if (instance.scope.declarations.has(id.name) || module.scope.declarations.has(id.name)) {
		refuse_duplicate(id, module.scope);
	}
	module.scope.declarations.set(id.name, binding);
}

function refuse_duplicate(id: Binding['node'], { root }: Scope): void {
	if (!root.tolerant) declaration_duplicate(id, { name: id.name });
}

/** Declares the constant that holds a template's function. */
export function declare_template(template: Template, scope: Scope): Binding {
	const binding = scope.declare({ ...template.id }, 'normal', 'const', template.node);
	binding.template = template;
	binding.touches = [];
	return keep_constant(binding);
}

export function walk_scopes(
	walk: Walk<ScopeState>,
	scopes: Map<Node, Scope>,
	ast: Node,
	state: ScopeState,
	visitors: Table<ScopeState>
): Node {
	// Upstream's walk over the pattern of an each block has no state.
	visitors = (state?.scope.root.extend_visitors?.(visitors) as Table<ScopeState>) ?? visitors;

	const unit = ast.type === 'Fragment' && ast.metadata.unit;
	if (!unit) return walk(ast, state, visitors);

	// Upstream resolves a tag's name at once, which misses a definition that comes later.
	const visit_tag = (node: Tag, context: Context<ScopeState>): void => {
		unit.tags.push({ node, scope: context.state.scope, path: [...context.path] });
		visitors.SvelteComponent(node as AST.SvelteComponent, context);
		share_with_slots(node);
	};

	return walk(ast, state, {
		...visitors,
		Component: visit_tag,
		SvelteComponent: visit_tag,
		SvelteSelf: visit_tag,
		SnippetBlock(node, context) {
			const { template } = node.metadata;
			if (template) declare(template, scopes, context);
			else visitors.SnippetBlock(node, context);
		}
	});
}

function declare(template: Template, scopes: Map<Node, Scope>, context: Context<ScopeState>): void {
	const { node, definition, lets, bind } = template;
	const outer = context.state.scope;
	template.path = [...context.path];

	if (declares_constant(definition)) template.binding = declare_template(template, outer);
	if (bind) context.visit(bind);

	const scope = (template.scope = outer.child());
	scope.template = template;
	scopes.set(node, scope);

	for (const { key, id } of lets) scope.declare(id, 'template', 'const').prop_alias = key;
	context.visit(node.body, { scope });

	for (const [name, binding] of scopes.get(node.body)!.declarations) {
		if (scope.declarations.has(name)) refuse_duplicate(binding.node, scope);
	}
}

/** A tag's named slots have scopes of their own, but are part of the same fragment. */
function share_with_slots(tag: Tag): void {
	for (const child of tag.fragment.nodes) {
		const binding = template_of(child)?.binding;
		if (!binding) continue;

		for (const { declarations } of Object.values(tag.metadata.scopes)) {
			if (!declarations.has(binding.node.name)) declarations.set(binding.node.name, binding);
		}
	}
}
