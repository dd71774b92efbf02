// An action compiles to a component that renders nothing and whose anchor is the element. The function
// is then replaced by one that takes a node and parameters.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, Binding } from '../../../../../upstream/types.ts';
import type { Template, Unit } from '../../../../model.ts';
import { declared_props, props_of } from '../../../../utils/scope.ts';
import { without_export } from '../../shared/program.ts';

function build_wrapping(
	name: string,
	props: Map<Binding, string>,
	analysis: Analysis
): ES.Statement {
	// `$$props` would list a declared key that the parameters lack.
	const keys = b.array((analysis.uses_props ? [] : [...new Set(props.values())]).map(b.literal));
	const action = b.call('/* @__PURE__ */ $$action', b.id(name), keys);
	return b.stmt(b.assignment('=', b.id(name), action));
}

export function make_action(template: Template): ES.Statement[] {
	const { definition, id, analysis } = template;
	return definition.action ? [build_wrapping(id.name, props_of(template), analysis)] : [];
}

/** Makes the default export of a file an action. */
export function export_action(program: ES.Program, { analysis, instance }: Unit): ES.Program {
	const { name } = analysis;
	const wrapping = build_wrapping(name, declared_props(instance.scope), analysis);
	const exported = { type: 'ExportDefaultDeclaration', declaration: b.id(name) } as const;

	return { ...program, body: [...without_export(program.body, analysis), wrapping, exported] };
}
