import type { AST } from 'svelte/compiler';
import { is_reserved } from 'upstream/../utils.js';
import { declares_constant } from '../phases/1-parse/attributes.ts';
import { type_parameters } from '../utils/generics.ts';
import { declared_in, scan } from './scan.ts';

/** The names in a file's markup, collected before any of it is hidden. */
export interface MarkupNames {
	/** The tag names that may mean a template. */
	tags: Set<string>;
	/** The templates that have to be declared as variables. */
	constants: Map<string, AST.InlineTemplate>;
	top_level: Set<AST.SvelteNode>;
	/** The types that the markup uses. */
	types: string[];
	/** Whether it would be an error to mention a variable at an offset. */
	is_unsafe(name: string, at: number): boolean;
}

export function collect_markup_names(root: AST.Root): MarkupNames {
	const top_level = new Set<AST.SvelteNode>(root.fragment.nodes);
	const names = new Map<string, AST.InlineTemplate>();
	const generics: string[] = [];
	const bound = new Set<string>();
	const values = new Set<string>();
	const types = new Set<string>();
	/** Where a tag last declares each name. Before that place, to mention it is an error. */
	const declared_at = new Map<string, number>();

	scan(root.fragment, (node, role) => {
		if (node.type === 'Identifier') (role === 'type' ? types : values).add(node.name!);
		if (node.type === 'UseDirective') values.add(node.name!);
		if (node.type === 'ConstTag' || node.type === 'DeclarationTag') {
			for (const name of declared_in(node)) declared_at.set(name, node.start);
		}
		if (node.type !== 'InlineTemplate') return;

		const template = node as unknown as AST.InlineTemplate;
		const { id, attributes } = template;
		const is_constant = id && declares_constant(template) && !id.name.includes('.');
		if (is_constant && (top_level.has(template) || !names.has(id.name))) {
			names.set(id.name, template);
		}
		for (const { text } of type_parameters(template.generics)) {
			generics.push(`<${text}>() => void`);
		}
		for (const attribute of attributes) {
			if (attribute.type === 'BindDirective') {
				if (attribute.expression.type === 'Identifier') bound.add(attribute.expression.name);
			}
		}
	});

	return {
		tags: new Set([...names.keys(), ...bound]),
		constants: new Map(
			[...names].filter(([name, node]) => top_level.has(node) || values.has(name))
		),
		top_level,
		types: [...[...types].filter((name) => !is_reserved(name)), ...generics],
		is_unsafe: (name: string, at: number) =>
			names.has(name) || bound.has(name) || (declared_at.get(name) ?? -1) > at
	};
}
