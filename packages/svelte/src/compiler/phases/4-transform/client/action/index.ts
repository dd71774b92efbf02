// An action compiles to a component that renders nothing and whose anchor is the element. The function
// is then replaced by one that takes a node and parameters.
import type * as ES from 'estree';
import { dev } from 'upstream/state.js';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, Binding, Scope } from '../../../../../upstream/types.ts';
import type { Template, Unit } from '../../../../model.ts';
import { body_scope, declared_props, props_of } from '../../../../utils/scope.ts';
import { find_context_use } from '../../../2-analyze/context.ts';
import { without_export } from '../../shared/program.ts';

interface Action {
	/** The name of its function. */
	id: string;
	/** The name that its author knows. */
	name: string;
	analysis: Analysis;
	/** The scope that declares its `$props()`. */
	scope: Scope;
	props: Map<Binding, string>;
	/** Whether its code may set a context or create an effect as it starts. */
	needs_branch: boolean;
}

/** An action that reads no prop may be given anything, as in `{@attach flash(count)}`, to restart it. */
function build_report({ name, analysis, scope, props }: Action): ES.Expression | undefined {
	const has_rest =
		analysis.uses_props ||
		analysis.uses_rest_props ||
		[...scope.declarations.values()].some(({ kind }) => kind === 'rest_prop');
	if (!dev || (props.size === 0 && !has_rest)) return;

	const [key = 'name'] = props.values();
	return b.call('$$report_parameters', b.literal(name), b.literal(key));
}

function build_wrapping(action: Action): ES.Statement {
	const { id, analysis, props, needs_branch } = action;

	// `$$props` would list a declared key that the parameters lack.
	const keys = b.array((analysis.uses_props ? [] : [...new Set(props.values())]).map(b.literal));
	const options = [keys, b.literal(needs_branch), build_report(action)];
	return b.stmt(
		b.assignment('=', b.id(id), b.call('/* @__PURE__ */ $$action', b.id(id), ...options))
	);
}

export function make_action(template: Template): ES.Statement[] {
	const { definition, id, analysis, isolated, node, unit } = template;
	if (!definition.action) return [];

	const scope = isolated?.instance.scope ?? body_scope(template);
	const needs_branch = !!isolated || !!find_context_use(node.body.nodes, scope, unit);
	const props = props_of(template);
	return [
		build_wrapping({
			id: id.name,
			name: template.name ?? id.name,
			analysis,
			scope,
			props,
			needs_branch
		})
	];
}

/** Makes the default export of a file an action. */
export function export_action(program: ES.Program, { analysis, instance }: Unit): ES.Program {
	const { name } = analysis;
	const { scope } = instance;
	const props = declared_props(scope);

	// The function of `tip.svelte` is `Tip`, but an action is imported in lower case.
	const spoken = name[0].toLowerCase() + name.slice(1);
	const wrapping = build_wrapping({
		id: name,
		name: spoken,
		analysis,
		scope,
		props,
		needs_branch: true
	});
	const exported = { type: 'ExportDefaultDeclaration', declaration: b.id(name) } as const;

	return { ...program, body: [...without_export(program.body, analysis), wrapping, exported] };
}
