import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, Generate, Binding, Scope } from '../../../../upstream/types.ts';
import type { Expansion, Template } from '../../../model.ts';
import { copy } from '../../../utils/copy.ts';
import { body_scope, is_used_outside } from '../../../utils/scope.ts';
import { as_component } from '../../../utils/state.ts';
import { has_accessors } from '../../2-analyze/visitors/InlineTemplate.ts';
import { without_export, type Item } from './program.ts';
import { separate_stores } from './stores.ts';

export type Finished = NonNullable<Analysis['finished']>;

function own_props(template: Template): Map<string, Binding> {
	const props = new Map(body_scope(template).declarations);

	for (const { id } of template.lets) {
		const binding = template.scope.declarations.get(id.name)!;

		// Upstream leaves only the props of this kind out of `$$restProps`.
		const is_named = template.analysis.uses_rest_props;
		props.set(id.name, is_named ? { ...binding, kind: 'bindable_prop' } : binding);
	}
	return props;
}

/** What upstream takes for the scope of the script. On the client it also sets up the subscriptions. */
function script_scope(template: Template, { transform }: Finished): Scope {
	const declarations = own_props(template);

	for (const store of template.stores) {
		if (transform) declarations.set(store.node.name, store);
		else declarations.delete(store.node.name);
	}
	return { declarations, get: (name) => body_scope(template).get(name) } as Scope;
}

function declares_css(item: Item): boolean {
	if (item.type !== 'VariableDeclaration') return false;
	const [{ id }] = item.declarations;
	return id.type === 'Identifier' && id.name === '$$css';
}

/**
 * Has upstream wrap a template's finished body, as it wraps a file's. So the context, the class API,
 * `$$restProps` and the checks of dev mode are exactly those of any component.
 */
export function wrap_body(
	template: Template,
	finished: Finished,
	generate: Generate,
	injects: boolean,
	expansion: Expansion | undefined
): ES.Statement[] {
	const { analysis, id, unit } = template;

	// Where the host may never have run, the template has to inject the styles of the file.
	const lacks_host = template.in_shared_snippet || (!expansion && is_used_outside(template));

	const shell: Analysis = {
		...analysis,
		finished,
		name: id.name,
		instance: { ...analysis.instance, scope: script_scope(template, finished) },
		instance_body: { hoisted: [] },
		exports: [],
		reactive_statements: new Map(),
		accessors: has_accessors(template),
		// The server ends late subscriptions with the component's context.
		needs_context:
			(expansion ? !!expansion.context_use : analysis.needs_context) || template.stores.length > 0,
		inject_styles: analysis.inject_styles && injects && lacks_host,
		// The component around an expansion already watches for writes to the module.
		uses_component_bindings: expansion ? template.is_bound : analysis.uses_component_bindings
	};

	const { body } = as_component(shell, () => generate(shell, { ...unit.options, hmr: false }));
	separate_stores(template, body);

	return without_export(body, shell)
		.filter((item) => item.type !== 'ImportDeclaration' && !declares_css(item))
		.map((item) =>
			item.type === 'FunctionDeclaration' ? { ...item, id: b.id(id.name, id.loc) } : item
		) as ES.Statement[];
}

/** The module that an isolated body compiles to, as statements that can stand in the host's. */
export function embed_isolated({ isolated }: Template, generate: Generate): Item[] {
	const { analysis, options, module, file } = isolated!;
	const program = as_component(analysis, () => generate(analysis, options));

	const renames = new Map<string, string>();
	const rename = (name: string): unknown =>
		renames.set(name, file.scope_root.unique(`${name}$`).name);

	// Every other name at its top level was generated, and so is unique in the file.
	for (const [name, { is_outer, template }] of module.scope.declarations) {
		if (!is_outer && !template) rename(name);
	}

	const body = without_export(program.body, analysis).filter((item) => {
		const ids =
			item.type === 'ImportDeclaration'
				? item.specifiers.map(({ local }) => local)
				: item.type === 'VariableDeclaration'
					? item.declarations.map(({ id }) => id as ES.Identifier)
					: [];

		if (ids[0]?.name === '$') return false;
		for (const { name } of ids) if (name.startsWith('$')) rename(name);
		return true;
	});

	return renames.size > 0 ? body.map((item) => copy(item, renames)) : body;
}
