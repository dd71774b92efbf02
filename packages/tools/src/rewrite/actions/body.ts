// An action's file becomes a component. Its `<target>` becomes the `<Target>` of the helper, and
// each directive that a component cannot take becomes a prop or an attachment.
import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { find_attribute, span } from '../ast.ts';
import { used_names, type Analysis } from '../analysis.ts';
import { whole_lines } from '../layout.ts';
import { mode_of } from '../mode.ts';
import { comments_above, has_effects, lift_declarations } from '../move/declarations.ts';
import { parse_ignore } from '../move/warnings.ts';
import { reserve_name } from '../names.ts';
import { Additions, extend_script } from '../script.ts';
import { unguard } from '../source.ts';
import { marker_of } from '../styles/index.ts';
import { add_attributes, attribute_value, print_expression, property } from '../tags.ts';
import { remove_attribute, rename_tag } from '../tags.ts';
import { scope_style } from './style.ts';

type Attribute = AST.RegularElement['attributes'][number];

/** Returns the component's text. `helper` is the path by which it imports the helper. */
export function print_body(analysis: Analysis, helper: string, runes: boolean | undefined): string {
	const { source } = analysis;
	const { instance, css, fragment } = source.ast;
	const target = analysis.action!.target!;
	const edits = new Edits(source.guarded);

	const taken = used_names(analysis);
	const imported = new Map<string, string>();
	function use(name: string): string {
		if (!imported.has(name)) imported.set(name, reserve_name(name, taken));
		return imported.get(name)!;
	}

	const classes: string[] = [];
	const styles: string[] = [];
	const important: string[] = [];

	for (const node of target.attributes) {
		if (node.type === 'ClassDirective') {
			classes.push(property(source, node.name, print_expression(source, node.expression)));
		} else if (node.type === 'StyleDirective') {
			const value = node.value === true ? node.name : attribute_value(source, node.value);
			const list = node.modifiers.includes('important') ? important : styles;
			list.push(property(source, node.name, value));
		}

		const text = rewrite_attribute(analysis, node, use);
		if (text === '') remove_attribute(source, edits, node);
		else if (text) edits.replace(node, text);
	}

	if (css) {
		const scope = marker_of(source, css);
		const content = scope_style(source, scope, runes);
		edits.replace(css.content, content);
		if (content.includes(`.${scope}`)) classes.push(property(source, scope, 'true'));
	}

	const object = (members: string[]): string => `{${members.map((each) => ` ${each}`).join()} }`;
	const props = classes.length > 0 ? [`classDirectives={${object(classes)}}`] : [];
	if (important.length > 0)
		props.push(`styleDirectives={[${object(styles)}, ${object(important)}]}`);
	else if (styles.length > 0) props.push(`styleDirectives={${object(styles)}}`);
	add_attributes(source, edits, target, props);

	drop_idle_ignores(analysis, target, edits);

	const component = reserve_name('Target', taken);
	rename_tag(source, edits, target, component);

	const names = [...imported].map(([name, local]) =>
		name === local ? name : `${name} as ${local}`
	);
	const list = names.length > 0 ? `${component}, { ${names.sort().join(', ')} }` : component;
	const additions = new Additions();
	additions.imports.add(`import ${list} from ${source.quote(helper)};`);

	// An action's file may have `{@const}` and effects at its top level, and a component may not.
	if (fragment.nodes.some(({ type }) => type === 'ConstTag') || has_effects(analysis)) {
		const output = {
			edits,
			mode: mode_of(analysis, analysis.instance, runes)
		};
		additions.tail.push(lift_declarations(source, fragment, analysis.statements, output));
	}
	extend_script(source, edits, instance!, additions);
	remove_attribute(source, edits, find_attribute(instance!, 'context')!);

	return unguard(String(edits));
}

/** The warnings that only a directive raises. ESLint reports a `svelte-ignore` that has no effect. */
const OF_DIRECTIVES = [
	'action_deprecated',
	'class_directive_deprecated',
	'event_directive_deprecated'
];

function drop_idle_ignores({ source }: Analysis, target: AST.RegularElement, edits: Edits): void {
	for (const comment of comments_above(source, source.ast.fragment, target)) {
		const ignore = parse_ignore(comment);
		const codes = ignore?.codes.filter((code) => !OF_DIRECTIVES.includes(code)) ?? [];
		if (!ignore || codes.length === ignore.codes.length) continue;

		const kept = [codes.length > 0 && `svelte-ignore ${codes.join(', ')}`, ignore.explanation];
		const text = kept.filter(Boolean).join(' ');
		if (text) edits.replace(comment, `<!-- ${text} -->`);
		else edits.remove(whole_lines(source.guarded, comment));
	}
}

/** What takes the place of an attribute of `<target>`, if anything has to. */
function rewrite_attribute(
	analysis: Analysis,
	node: Attribute,
	use: (name: string) => string
): string | undefined {
	const { source } = analysis;
	const attach = (helper: string, ...args: (string | null | false)[]): string =>
		`{@attach ${use(helper)}(${args.filter(Boolean).join(', ')})}`;

	/** `() => expression` */
	function getter(expression: object): string {
		const { start, end } = span(expression);
		const code = source.guarded.slice(start, end);
		const is_sequence = 'type' in expression && expression.type === 'SequenceExpression';
		return code.startsWith('{') || is_sequence ? `() => (${code})` : `() => ${code}`;
	}

	switch (node.type) {
		case 'ClassDirective':
		case 'StyleDirective':
			return '';

		case 'Attribute': {
			// Svelte warns of `title="{text}"` on a component.
			const [only, more] = Array.isArray(node.value) ? node.value : [];
			if (only?.type !== 'ExpressionTag' || more) return undefined;
			return `${node.name}=${source.guarded.slice(only.start, only.end)}`;
		}

		case 'UseDirective':
			return attach('useAction', `() => ${node.name}`, node.expression && getter(node.expression));

		case 'OnDirective': {
			// An action has no parent that an event could be forwarded to.
			if (!node.expression && node.modifiers.length === 0) return '';
			const handler = node.expression ? getter(node.expression) : '() => null';
			return attach(
				'listen',
				source.quote(node.name),
				handler,
				...node.modifiers.map(source.quote)
			);
		}

		case 'BindDirective': {
			const { name, expression } = node;
			const is_editable = ['innerHTML', 'innerText', 'textContent'].includes(name);

			if (expression.type === 'SequenceExpression') {
				const [get, set] = expression.expressions.map((each) => print_expression(source, each));
				return attach('bindTo', source.quote(name), set, is_editable && get);
			}
			const value = reserve_name('value', used_names(analysis));
			const variable = print_expression(source, expression);
			const assignee = expression.type.startsWith('TS') ? `(${variable})` : variable;
			const set = `(${value}) => (${assignee} = ${value})`;
			return attach('bindTo', source.quote(name), set, is_editable && getter(expression));
		}
	}
}
