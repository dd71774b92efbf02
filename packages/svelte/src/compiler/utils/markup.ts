import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { ExpressionMetadata } from 'upstream/phases/nodes.js';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import { determine_slot } from 'upstream/utils/slot.js';
import type { Child, Namespace, Node } from '../../upstream/types.ts';
import type { Template } from '../model.ts';

/** The keys under which a markup node can hold a fragment. */
export const FRAGMENT_KEYS = [
	'fragment',
	'consequent',
	'alternate',
	'body',
	'fallback',
	'pending',
	'then',
	'catch'
] as const;

export type WithFragments = Partial<Record<(typeof FRAGMENT_KEYS)[number], AST.Fragment | null>>;

/** The fragments that a markup node holds directly. */
export function fragments_of(node: Node): AST.Fragment[] {
	const fragments: AST.Fragment[] = [];
	if (node.type === 'Text' || node.type === 'ExpressionTag') return fragments;

	for (const key of FRAGMENT_KEYS) {
		const fragment = (node as WithFragments)[key];
		if (fragment) fragments.push(fragment);
	}
	return fragments;
}

/** The template that a node stands for, if it is a lowered definition. */
export function template_of(node: Node): Template | undefined {
	return node.type === 'SnippetBlock' ? node.metadata.template : undefined;
}

export function templates_in({ nodes }: AST.Fragment): Template[] {
	return nodes.flatMap((node) => template_of(node) ?? []);
}

export function without_templates(fragment: AST.Fragment): AST.Fragment {
	return { ...fragment, nodes: fragment.nodes.filter((node) => !template_of(node)) };
}

/** A tag's children by the slot that they go to. */
export function group_by_slot(nodes: Child[]): Map<string, Child[]> {
	const slots = new Map<string, Child[]>();

	for (const node of nodes) {
		const name = determine_slot(node) ?? 'default';
		if (!slots.has(name)) slots.set(name, []);
		slots.get(name)!.push(node);
	}
	return slots;
}

/** Whether a node renders nothing once whitespace is trimmed. */
export function is_blank(node: Node): boolean {
	return node.type === 'Comment' || (node.type === 'Text' && !/[^ \t\r\n]/.test(node.data));
}

/** The range of `<name`, which is where a message about a whole element points. */
export function opening_tag(node: { start: number; name: string }): { start: number; end: number } {
	return { start: node.start, end: node.start + 1 + node.name.length };
}

export function expression_tag(expression: ES.Expression): AST.ExpressionTag {
	return {
		type: 'ExpressionTag',
		start: expression.start ?? -1,
		end: expression.end ?? -1,
		expression,
		metadata: { expression: new ExpressionMetadata() }
	};
}

export function text(data: string): AST.Text {
	const raw = data.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
	return { type: 'Text', start: -1, end: -1, data, raw };
}

/** Whether HTML gives `data` back. Its parser changes some control characters, and a file holds no half of a pair. */
export function is_safe_text(data: string): boolean {
	return !/(?![\t\n])[\p{Cc}\p{Cs}]/u.test(data);
}

export function slot_name({ attributes }: AST.SlotElement): string {
	for (const attribute of attributes) {
		if (attribute.type !== 'Attribute' || attribute.name !== 'name') continue;
		const [chunk] = get_attribute_chunks(attribute.value);
		if (chunk?.type === 'Text') return chunk.data;
	}
	return 'default';
}

/** The `<target>` in the markup of an action. */
export function find_target({ nodes }: AST.Fragment): AST.RegularElement | null {
	const elements = nodes.filter((node) => node.type === 'RegularElement');
	return elements.find(({ name }) => name === 'target') ?? null;
}

/** The namespace of a template's own `<svelte:options>`, or else that of what surrounds it. */
export function namespace_of(template: Template): Namespace {
	const { definition, parent, unit } = template;
	return definition.options?.namespace ?? (parent ? namespace_of(parent) : unit.options.namespace);
}
