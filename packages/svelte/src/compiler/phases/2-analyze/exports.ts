// `export` on a definition becomes `export { Row }` in `<script module>`, which the rest of the
// compiler knows how to check, hoist and reload.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { id_at } from '../../utils/identifier.ts';
import { refuse_attribute } from '../1-parse/attributes.ts';

export function export_name(node: ES.Identifier | ES.Literal): string {
	return node.type === 'Identifier' ? node.name : String(node.value);
}

/** The names of `export { a as b }` and `export * as b`. A declaration clashes as a variable. */
function listed_names({ body }: ES.Program): string[] {
	return body
		.flatMap((item) => {
			if (item.type === 'ExportAllDeclaration') return item.exported ?? [];
			return item.type === 'ExportNamedDeclaration' ? item.specifiers.map((x) => x.exported) : [];
		})
		.map(export_name);
}

/** A copy of the module script that also exports each of `nodes` that asks for it. */
export function with_exports(script: AST.Script, { nodes }: AST.Fragment): AST.Script {
	const definitions = nodes.filter((x) => x.type === 'InlineTemplate').filter((x) => x.exported);
	if (definitions.length === 0) return script;

	const { content } = script;
	const taken = new Set(listed_names(content));

	const specifiers = definitions.map(({ id, attributes }): ES.ExportSpecifier => {
		const { name } = id!;
		const attribute = attributes.find((x) => x.type === 'Attribute' && x.name === 'export')!;

		if (taken.has(name)) {
			refuse_attribute(
				attribute,
				`\`<script module>\` exports the name \`${name}\` too. Remove or rename one of the two`
			);
		}
		const [local, exported] = [id_at(name, attribute), id_at(name, attribute)];
		return { type: 'ExportSpecifier', local, exported };
	});

	const statement = { type: 'ExportNamedDeclaration', specifiers, attributes: [] };
	const body = [...content.body, statement as ES.ExportNamedDeclaration];
	return { ...script, content: { ...content, body } };
}
