import type { AST } from 'svelte/compiler';
import { declaration_duplicate } from 'upstream/errors.js';
import { regex_valid_component_name } from 'upstream/phases/1-parse/state/element.js';
import { create_scopes } from 'upstream/phases/scope.js';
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
import type { Template, Unit } from '../../model.ts';
import { id_at } from '../../utils/identifier.ts';
import { template_of } from '../../utils/markup.ts';

let preparing: Unit | null = null;
let prepared: Unit | null = null;

/** Runs `work`, in which upstream gets the unit's scopes when it asks for new ones. */
export function with_scopes<T>(unit: Unit, work: () => T): T {
	prepared = unit;
	try {
		return work();
	} finally {
		prepared = null;
	}
}

export function prepared_scopes(
	create: typeof create_scopes,
	...args: Parameters<typeof create_scopes>
): Scopes {
	if (!prepared) return create(...args);

	const { root, module, instance, markup } = prepared;
	if (args[0] === root.fragment) return markup;
	return args[0] === root.module.content ? module : instance;
}

/** Creates the scopes of a unit and of the isolated bodies in it, all with one set of names in use. */
export function create_unit_scopes(unit: Unit): void {
	const { root, file } = unit;

	const create = (ast: Node, parent: Scope | null): Scopes =>
		create_scopes(ast, file.scope_root, ast === root.instance.content, parent);

	unit.module = create(root.module.content, null);
	const { scope } = unit.module;

	// An assignment in an isolated body has to mark the outer variable as reassigned.
	const outer = unit.template?.unit.module.scope;
	if (outer) scope.get = falling_back(scope, outer);

	unit.instance = create(root.instance.content, scope);

	preparing = unit;
	try {
		unit.markup = create(root.fragment, unit.instance.scope);
	} finally {
		preparing = null;
	}

	for (const { node, scope, path } of unit.tags) {
		if (node.type !== 'Component') continue;

		const [name, member] = node.name.split('.');
		const id = id_at(name, { start: node.start + 1, end: node.start + 1 + name.length });
		scope.reference(id, path);
		if (member === undefined) file.calls.add(id);
	}

	for (const template of unit.templates) {
		if (template.top_level && template.binding) share_with_scripts(template);
	}
	for (const { isolated } of unit.templates) {
		if (isolated) create_unit_scopes(isolated);
	}

	delete (scope as Partial<Scope>).get;
}

function falling_back(scope: Scope, outer: Scope): Scope['get'] {
	return (name) => scope.declarations.get(name) ?? outer.get(name);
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

const FIXED: PropertyDescriptorMap = {
	// The function exists from the start, whatever the script awaits before it uses it.
	blocker: { get: () => null, set() {} },
	// Upstream takes whatever `<script>` exports by name to be writable.
	reassigned: { get: () => false, set() {} }
};

/** Declares the constant that holds a template's function. */
export function declare_template(template: Template, scope: Scope): Binding {
	const binding = scope.declare({ ...template.id }, 'normal', 'const', template.node);
	binding.template = template;
	binding.touches = [];
	return Object.defineProperties(binding, FIXED);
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

	const unit = preparing;
	if (ast !== unit?.root.fragment) return walk(ast, state, visitors);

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
	const { node, name, lets, bind } = template;
	const outer = context.state.scope;
	template.path = [...context.path];

	if (name !== null && regex_valid_component_name.test(name)) {
		template.binding = declare_template(template, outer);
	}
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
