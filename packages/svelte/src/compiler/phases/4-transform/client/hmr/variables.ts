// After an edit to a hoisted template, the host of the old version of a file runs beside the
// templates of the new one. Both must mean the same thing by each variable of `<script module>`.
import type * as ES from 'estree';
import { extract_identifiers } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Binding, ClientState } from '../../../../../upstream/types.ts';
import type { Unit } from '../../../../model.ts';
import { js } from '../../../../utils/code.ts';

/** The object whose accessors reach the plain variables of the version that is running. */
export const VARIABLES = '$$variables';

function is_writable({ declaration_kind, reassigned }: Binding): boolean {
	return declaration_kind === 'let' || declaration_kind === 'var' || reassigned;
}

function exported_variables({ root }: Unit): string[] {
	return root.module.content.body.flatMap((item) => {
		if (item.type !== 'ExportNamedDeclaration' || item.source) return [];

		const { declaration, specifiers } = item;
		const declarators = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
		const ids = declarators.flatMap(({ id }) => extract_identifiers(id));
		return [...ids, ...specifiers.map(({ local }) => local as ES.Identifier)].map((id) => id.name);
	});
}

/** Decides how each variable is shared, before any code is generated. */
export function share_variables(host: Unit): void {
	const exported = exported_variables(host);

	for (const [name, binding] of host.module.scope.declarations) {
		if (!is_writable(binding)) continue;

		if (binding.kind === 'normal') {
			binding.has_accessor = true;
		} else if (!exported.includes(name)) {
			// State is then a signal in every version. Exported state can never be reassigned.
			binding.reassigned = true;
		}
	}
}

/** The name and kind of each module variable. Two versions share variables only if these agree. */
export function describe_variables({ module }: Unit): string[] {
	return [...module.scope.declarations]
		.filter(([, binding]) => is_writable(binding))
		.map(([name, { kind }]) => `${name}:${kind}`);
}

/** `$$variables.calls` for `calls`, anywhere but in the script that declares it. */
export function through_accessor(node: ES.Identifier, state: ClientState): ES.Expression | null {
	const { options, analysis, scope, scopes } = state;
	if (!analysis.unit || !options.hmr || scopes === analysis.module.scopes) return null;

	return scope.get(node.name)?.has_accessor ? b.member(b.id(VARIABLES), node) : null;
}

export function build_accessors({ module }: Unit): ES.Statement[] {
	const properties = [...module.scope.declarations]
		.filter(([, binding]) => binding.has_accessor)
		.flatMap(([name]) => [
			b.get(name, js`return ${b.id(name)};`),
			b.set(name, js`${b.id(name)} = $$value;`)
		]);

	return properties.length > 0 ? [b.let(VARIABLES, b.object(properties))] : [];
}
