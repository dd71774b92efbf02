// `<Countr />` is valid Svelte, since it may name a global, and so is `<counter>`. Beside a template
// `Counter` both are most likely slips, which would otherwise show only at run time, or not at all.
import type * as ES from 'estree';
import { htmlTagNames } from 'html-tag-names';
import type { AST } from 'svelte/compiler';
import { is_mathml, is_svg } from 'upstream/../utils.js';
import { custom_renderer } from 'upstream/state.js';
import type { AnalysisState, Context } from '../../../upstream/types.ts';
import type { Names, Template } from '../../model.ts';
import { nearest_name } from '../../utils/nearest.ts';
import { ignore } from '../../utils/state.ts';
import * as w from '../../warnings.ts';
import { declares_constant } from '../1-parse/attributes.ts';
import { find_template, names_in_scope } from './names.ts';
import { explain_unused } from './uses.ts';

/** The library does not list the newest element yet. */
const HTML_ELEMENTS = new Set([...htmlTagNames, 'selectedcontent']);

/** How a name is used: as a tag or in `{@render}`, in a `this`, in `{@attach}`, or in `use:`. */
type Form = 'tag' | 'this' | 'attach' | 'use';

interface Name {
	name: string;
	start?: number;
}

function names_at({ path }: Context<AnalysisState>): Names | null {
	return path.findLast((node) => node.type === 'Fragment')?.metadata.names ?? null;
}

/** What to write. The language server makes a quick fix of the code after "Write". */
function advice(template: Template, form: Form, { state }: Context<AnalysisState>): string {
	const name = template.name!;
	const is_variable =
		declares_constant(template.definition) && state.scope.get(name)?.template === template;

	if (template.definition.action) {
		if (form === 'attach') return `Write \`{@attach ${name}}\``;
		if (form === 'use') return `Write \`use:${name}\``;
		return `It is an action, so use it on an element, as in \`<div {@attach ${name}}>\``;
	}

	if (form === 'this') return `Write \`this={${is_variable ? name : `'${name}'`}}\``;
	if (form !== 'tag') return 'Add `action` to its definition, to use it on an element';

	return is_variable
		? `Write \`<${name} />\``
		: `Write \`<svelte:component this="${name}" />\`, or give the template a capitalised name that no variable has`;
}

function warn({ name, start }: Name, problem: string, template: Template, fix: string): void {
	const at = { start, end: start! + name.length };
	w.inline_template_misspelled(at, name, problem, template.name!, fix);
	explain_unused(template);
}

function check_name(use: Name, form: Form, context: Context<AnalysisState>): void {
	if (use.name.includes('.') || context.state.scope.get(use.name)) return;

	const names = names_at(context);
	const all = names_in_scope(names);
	const wants_action = form === 'attach' || form === 'use';
	const fitting = all.filter((x) => find_template(names, x)!.definition.action === wants_action);

	const nearest = nearest_name(use.name, fitting) ?? nearest_name(use.name, all);
	const template = nearest && find_template(names, nearest);
	if (template) warn(use, 'is not declared', template, advice(template, form, context));
}

/** Checks each variable that `node` may evaluate to or call: `a` and `b` in `on ? a : b({ color })`. */
export function check_expression(node: ES.Node, form: Form, context: Context<AnalysisState>): void {
	const check = (...nodes: ES.Node[]): void =>
		nodes.forEach((each) => check_expression(each, form, context));

	if (node.type === 'Identifier') check_name(node, form, context);
	else if (node.type === 'CallExpression' && form !== 'this') check(node.callee);
	else if (node.type === 'ChainExpression') check(node.expression);
	else if (node.type === 'ConditionalExpression') check(node.consequent, node.alternate);
	else if (node.type === 'LogicalExpression') {
		check(...(node.operator === '&&' ? [node.right] : [node.left, node.right]));
	}
}

export function check_tag(node: AST.Component, context: Context<AnalysisState>): void {
	if (!node.metadata.callee) check_name({ name: node.name, start: node.start + 1 }, 'tag', context);
}

export function check_use(node: AST.UseDirective, context: Context<AnalysisState>): void {
	check_name({ name: node.name, start: node.start + 'use:'.length }, 'use', context);
}

/** `<counter>` is an element, whatever templates there are. A custom renderer has elements of its own. */
export function check_element(node: AST.RegularElement, context: Context<AnalysisState>): void {
	const { name, start, metadata } = node;
	const is_known = HTML_ELEMENTS.has(name.toLowerCase()) || is_svg(name) || is_mathml(name);
	if (is_known || metadata.is_target || custom_renderer) return;

	const names = names_at(context);
	const capitalised = name[0].toUpperCase() + name.slice(1);
	const template = find_template(names, name) ?? find_template(names, capitalised);
	if (!template) return;

	// The advice to write `<counter></counter>` would lead further astray.
	ignore(node, 'element_invalid_self_closing_tag');

	const problem = 'is no element of HTML, SVG or MathML';
	warn({ name, start: start + 1 }, problem, template, advice(template, 'tag', context));
}
