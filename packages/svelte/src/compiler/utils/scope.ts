import type { Analysis, Binding, Node, Scope } from '../../upstream/types.ts';
import type { ResolvedTemplate, ScopedTemplate, Template, Unit } from '../model.ts';
import { template_of } from './markup.ts';

/** The scope of a unit's top-level markup. */
export function top_scope(unit: Unit): Scope {
	return unit.markup.scopes.get(unit.root.fragment)!;
}

export function body_scope(template: ScopedTemplate): Scope {
	return template.unit.markup.scopes.get(template.node.body)!;
}

export function is_module_level(binding: Binding): boolean {
	return binding.is_outer === true || binding.scope.function_depth === 0;
}

/** Whether a binding holds a template, a snippet or a lookup. */
export function is_callable(binding: Binding): boolean {
	return binding.initial?.type === 'SnippetBlock';
}

/** The innermost template that a scope belongs to. */
export function template_around(scope: Scope | null): Template | undefined {
	while (scope && !scope.template) scope = scope.parent;
	return scope?.template;
}

/** The analysis of the component that declares `binding`: a template, or else the unit. */
export function declaring_component(binding: Binding, unit: Unit): Analysis {
	return template_around(binding.scope)?.analysis ?? unit.analysis;
}

/** The innermost template around the node at `path`. `null` is the host. */
export function user_at(path: Node[], unit: Unit): Template | null {
	const definition = path.findLast(template_of);
	return definition ? template_of(definition)! : unit.template;
}

export interface FreeVariable {
	name: string;
	/** `null` for a global. */
	binding: Binding | null;
	node: Node;
}

/** What the code in `scope` uses from outside it. */
export function free_variables(scope: Scope): FreeVariable[] {
	const free: FreeVariable[] = [];

	for (const [name, [first]] of scope.references) {
		if (first && !scope.declarations.has(name)) {
			free.push({ name, binding: scope.parent!.get(name), node: first.node });
		}
	}
	return free;
}

/** Whether any of `templates` uses a variable of `scope`, itself or through others that it uses. */
export function reaches_scope(templates: Template[], scope: Scope): boolean {
	const { scopes } = templates[0].unit.markup;
	const seen = new Set(templates.map((template) => template.binding));

	for (const { initial } of seen) {
		for (const { binding } of free_variables(scopes.get(initial!)!)) {
			if (!binding || is_module_level(binding)) continue;
			if (binding.scope === scope && !binding.template && !binding.lookup) return true;
			if (is_callable(binding)) seen.add(binding);
		}
	}
	return false;
}

/** Whether a template may be rendered by something other than the markup of its own unit. */
export function is_used_outside({ escapes, sites, unit }: ResolvedTemplate): boolean {
	return escapes || sites.some(({ metadata }) => metadata.unit !== unit);
}

/** Takes the references to `name` in `scope` from the scopes around it, as a declaration would have. */
export function remove_outer_references(name: string, scope: Scope): void {
	const taken = new Set(scope.references.get(name)!.map(({ node }) => node));

	for (let outer = scope.parent; outer; outer = outer.parent) {
		const rest = outer.references.get(name)?.filter(({ node }) => !taken.has(node)) ?? [];
		if (rest.length > 0) outer.references.set(name, rest);
		else outer.references.delete(name);
	}
}

/** The name of the prop that each variable of a script, or of a template's body, holds. */
export function declared_props({ declarations }: Scope): Map<Binding, string> {
	const props = new Map<Binding, string>();

	for (const [name, binding] of declarations) {
		const is_prop = binding.kind === 'prop' || binding.kind === 'bindable_prop';
		if (is_prop) props.set(binding, binding.prop_alias ?? name);
	}
	return props;
}

/** The same for a whole template, with its `let:` props first. */
export function props_of(template: Template): Map<Binding, string> {
	const script = template.isolated?.instance.scope ?? body_scope(template);
	const lets = template.lets.map(({ key, id }) => [template.scope.get(id.name)!, key] as const);
	return new Map([...lets, ...declared_props(script)]);
}
