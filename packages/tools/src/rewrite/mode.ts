import { each_node, type Node } from './ast.ts';
import {
	analyze_text,
	declared_in,
	isolated_around,
	type Analysis,
	type Scope
} from './analysis.ts';

export interface Mode {
	runes: boolean;
	/** False if the file would compile in the other mode too, so that the project decides. */
	certain: boolean;
}

/** The mode of the code in `scope`: the host's, or that of the isolated template around it. */
export function mode_of(analysis: Analysis, scope: Scope, project: boolean | undefined): Mode {
	const isolated = isolated_around(scope);
	const root = isolated?.node ?? analysis.source.ast;
	if (root.options?.runes !== undefined) return { runes: root.options.runes, certain: true };

	const references = analysis.references.filter((each) => isolated_around(each.scope) === isolated);
	const globals = references.filter(({ binding }) => !binding).map(({ name }) => name);

	const seen = new Set<Node['type']>();
	each_node(root, (node) => {
		seen.add(node.type);
		if (node.type === 'InlineTemplate') return node === root || !node.isolated;
		if (node.type === 'Script') return node.context !== 'module';
		return !node.type.includes('Function');
	});
	if (references.some(({ kind }) => kind === 'rune') || seen.has('AwaitExpression')) {
		return { runes: true, certain: true };
	}

	const variables = declared_in(analysis, isolated?.scope ?? analysis.instance);
	const legacy =
		globals.some((name) => name === '$$props' || name === '$$restProps') ||
		variables.some(({ kind, exported }) => kind === 'let' && exported) ||
		root.instance?.content.body.some((node) => node.type === 'LabeledStatement');
	if (legacy || project === false) return { runes: false, certain: true };
	if (project) return { runes: true, certain: false };

	// What is left runs in either mode, and differs only where a value changes in place.
	const changes =
		seen.has('OnDirective') ||
		references.some(({ kind }) => kind === 'store') ||
		variables.some((variable) => variable.references.some(({ write }) => write));
	return { runes: seen.has('DeclarationTag') || !changes, certain: false };
}

/** Returns the text of a file with its mode stated in `<svelte:options>`. */
export function with_mode(text: string, runes: boolean): string {
	const { options } = analyze_text('', text).ast;
	const option = runes ? 'runes' : 'runes={false}';
	if (!options) return `<svelte:options ${option} />\n\n${text}`;
	if (options.runes !== undefined) return text;

	const at = options.start + '<svelte:options'.length;
	return `${text.slice(0, at)} ${option}${text.slice(at)}`;
}
