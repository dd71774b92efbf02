// What Svelte has gained since 4, and in which release.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import semver from 'semver';
import type * as TS from 'typescript';
import { callee_name, find_await, specifier_name, type Node } from '../rewrite/ast.ts';
import { typescript } from '../typecheck/dependencies.ts';

export interface Feature {
	name: string;
	since: string;
}

const NODES: Partial<Record<Node['type'], Feature>> = {
	SnippetBlock: { name: '{#snippet}', since: '5.0.0' },
	RenderTag: { name: '{@render}', since: '5.0.0' },
	SvelteBoundary: { name: '<svelte:boundary>', since: '5.3.0' },
	AttachTag: { name: '{@attach}', since: '5.29.0' },
	DeclarationTag: { name: 'a declaration tag', since: '5.56.0' }
};

/** Modules, exports and runes for which Svelte's types have no `@since`. */
const UNTAGGED: Record<string, string> = {
	$props: '5.0.0',
	$state: '5.0.0',
	$derived: '5.0.0',
	$effect: '5.0.0',
	'$inspect.trace': '5.14.0',
	'$effect.pending': '5.36.0',
	'$state.eager': '5.41.0',
	'svelte/attachments': '5.29.0',
	'svelte/renderer': '5.59.0',
	'fromAction from svelte/attachments': '5.32.0',
	'getAbortSignal from svelte': '5.35.0',
	'hydratable from svelte': '5.44.0',
	'onAnimationFrame from svelte': '5.63.0'
};

/** Each `@since` of the installed Svelte, by names such as `fork from svelte` and `$props.id`. */
function read_tags(): Map<string, string> {
	const ts = typescript();
	const manifest = createRequire(import.meta.url).resolve('svelte/package.json');
	const text = readFileSync(join(dirname(manifest), 'types/index.d.ts'), 'utf8');
	const file = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true);
	const tags = new Map<string, string>();

	for (const { name: owner, body } of file.statements.filter(ts.isModuleDeclaration)) {
		for (const statement of (body as TS.ModuleBlock).statements) {
			const declaration = ts.isVariableStatement(statement)
				? statement.declarationList.declarations[0]
				: (statement as TS.DeclarationStatement);
			const tag = ts.getJSDocTags(declaration).find(({ tagName }) => tagName.text === 'since');
			const since = semver.coerce(ts.getTextOfJSDocComment(tag?.comment))?.version;
			const name = declaration.name?.getText();
			if (!since || !name) continue;

			tags.set(
				ts.isIdentifier(owner) ? `${owner.text}.${name}` : `${name} from ${owner.text}`,
				since
			);
		}
	}
	return tags;
}

let releases: Map<string, string> | undefined;

function named(names: string[]): Feature[] {
	const known = (releases ??= new Map([...read_tags(), ...Object.entries(UNTAGGED)]));
	return names.flatMap((name) => (known.has(name) ? { name, since: known.get(name)! } : []));
}

/** The features that a node uses itself, without its children. */
export function features_of(node: Node): Feature[] {
	const when = (is_used: unknown, name: string, since: string): Feature[] =>
		is_used ? [{ name, since }] : [];

	switch (node.type) {
		case 'ImportDeclaration': {
			const from = String(node.source.value);
			const imported = node.specifiers.flatMap((each) =>
				each.type === 'ImportSpecifier' ? `${specifier_name(each.imported)} from ${from}` : []
			);
			return named([from, ...imported]);
		}

		case 'CallExpression':
			return named([callee_name(node) ?? ''].filter((name) => name.startsWith('$')));

		case 'BindDirective':
			return when(node.expression.type === 'SequenceExpression', 'a function binding', '5.9.0');

		case 'Attribute': {
			const [value] = [node.value].flat();
			const type = value !== true && value?.type === 'ExpressionTag' && value.expression.type;
			const is_structured = type === 'ObjectExpression' || type === 'ArrayExpression';
			return when(node.name === 'class' && is_structured, 'an object or array as class', '5.16.0');
		}

		case 'SnippetBlock':
			return [NODES.SnippetBlock!, ...when(node.typeParams, 'a generic snippet', '5.30.0')];

		case 'Root': {
			const snippets = node.fragment.nodes.flatMap((each) =>
				each.type === 'SnippetBlock' ? each.expression.name : []
			);
			const exports_snippet = node.module?.content.body.some(
				(each) =>
					each.type === 'ExportNamedDeclaration' &&
					!each.source &&
					each.specifiers.some(({ local }) => snippets.includes(specifier_name(local)))
			);
			const scripts = node.instance ? [node.instance as Node] : [];
			const awaits = [node.fragment as Node, ...scripts].some(find_await);
			return [
				...when(node.options?.runes !== undefined, 'the option runes', '5.0.0'),
				...when(exports_snippet, 'an exported snippet', '5.5.0'),
				...when(awaits, 'await', '5.36.0')
			];
		}

		default:
			return NODES[node.type] ? [NODES[node.type]!] : [];
	}
}
