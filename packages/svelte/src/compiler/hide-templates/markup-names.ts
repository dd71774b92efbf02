import type { AST } from 'svelte/compiler';
import { is_reserved } from 'upstream/../utils.js';
import { regex_valid_component_name } from 'upstream/phases/1-parse/state/element.js';
import { declared_in, scan } from './scan.ts';

/** The names in a file's markup, collected before any of it is hidden. */
export interface MarkupNames {
	/** The tag names that may mean a template. */
	tags: Set<string>;
	/** The templates that have to be declared as variables. */
	constants: string[];
	/** The types that the markup uses. */
	types: string[];
	/** Whether it would be an error to mention a variable at an offset. */
	is_unsafe(name: string, at: number): boolean;
}

export function collect_markup_names(root: AST.Root): MarkupNames {
	const names = new Set<string>();
	const bound = new Set<string>();
	const values = new Set<string>();
	const types = new Set<string>();
	/** Where a tag last declares each name. Before that place, to mention it is an error. */
	const declared_at = new Map<string, number>();

	scan(root.fragment, (node, role) => {
		if (node.type === 'Identifier') (role === 'type' ? types : values).add(node.name!);
		if (node.type === 'ConstTag' || node.type === 'DeclarationTag') {
			for (const name of declared_in(node)) declared_at.set(name, node.start);
		}
		if (node.type !== 'InlineTemplate') return;

		const { id, attributes } = node as unknown as AST.InlineTemplate;
		if (id && regex_valid_component_name.test(id.name) && !id.name.includes('.'))
			names.add(id.name);
		for (const attribute of attributes) {
			if (attribute.type === 'BindDirective') {
				if (attribute.expression.type === 'Identifier') bound.add(attribute.expression.name);
			}
		}
	});

	const top = new Set(
		root.fragment.nodes.map((node) => node.type === 'InlineTemplate' && node.id?.name)
	);
	return {
		tags: new Set([...names, ...bound]),
		constants: [...names].filter((name) => top.has(name) || values.has(name)),
		types: [...types].filter((name) => !is_reserved(name)),
		is_unsafe: (name: string, at: number) =>
			names.has(name) || bound.has(name) || (declared_at.get(name) ?? -1) > at
	};
}
