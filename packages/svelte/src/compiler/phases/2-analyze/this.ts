// What the `this` of a `<svelte:component>` can name. The compiler and `analyze` both ask here.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { Scope } from '../../../upstream/types.ts';
import { without_types } from '../../analyze/typescript.ts';
import type { Names, Template } from '../../model.ts';
import { find_template } from './names.ts';

/** The fixed text at the ends of a string: `cell-` and nothing for `this="cell-{kind}"`. */
export interface Affixes {
	prefix: string;
	suffix: string;
}

export interface This {
	/** The fixed strings that it may evaluate to, each with the template of that name. */
	strings: { node: ES.Expression; name: string; template: Template | undefined }[];
	/** The templates that it may evaluate to, by such a string or by their constant. */
	named: Template[];
	/** Set if a string has to be looked up at run time. */
	lookup: Affixes | null;
}

export function static_string(node: ES.Expression): string | undefined {
	if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
	if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
		return node.quasis[0].value.cooked ?? undefined;
	}
}

export function read_this(expression: ES.Expression, names: Names | undefined, scope: Scope): This {
	const strings: This['strings'] = [];
	const named: Template[] = [];
	let is_known = true;

	function follow(typed: ES.Expression): void {
		const node = without_types(typed);
		const name = static_string(node);

		if (name !== undefined) {
			const template = find_template(names, name);
			strings.push({ node, name, template });
			if (template) named.push(template);
			else if (name !== '') is_known = false;
		} else if (node.type === 'ConditionalExpression') {
			follow(node.consequent);
			follow(node.alternate);
		} else if (node.type === 'LogicalExpression') {
			// The left of `&&` is the outcome only when it is falsy, and then renders nothing.
			if (node.operator !== '&&') {
				follow(node.left);
				is_known = false;
			}
			follow(node.right);
		} else {
			const template = node.type === 'Identifier' && scope.get(node.name)?.template;
			if (template) named.push(template);
			else if (!is_never_string(node, scope)) is_known = false;
		}
	}

	follow(expression);
	if (is_known) return { strings, named, lookup: null };

	const whole = without_types(expression);
	const quasis = whole.type === 'TemplateLiteral' ? whole.quasis : [];
	const [prefix, suffix] = [0, -1].map((i) => quasis.at(i)?.value.cooked ?? '');
	return { strings, named, lookup: { prefix, suffix } };
}

/** Whether a string that is made at run time, with the given ends, can name a definition. */
export function can_name({ id, action }: AST.InlineTemplate, { prefix, suffix }: Affixes): boolean {
	return id !== null && !action && id.name.startsWith(prefix) && id.name.endsWith(suffix);
}

/** A literal, `undefined`, or a component that is imported from its file. */
function is_never_string(node: ES.Expression, scope: Scope): boolean {
	if (node.type !== 'Identifier') return node.type === 'Literal';

	const binding = scope.get(node.name);
	if (!binding) return node.name === 'undefined';

	const { initial } = binding;
	return (
		initial?.type === 'ImportDeclaration' &&
		String(initial.source.value).endsWith('.svelte') &&
		initial.specifiers[0].type === 'ImportDefaultSpecifier' &&
		initial.specifiers[0].local.name === node.name
	);
}
