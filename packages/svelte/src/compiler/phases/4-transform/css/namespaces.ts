// A `@namespace` holds for the whole CSS file, which joins several sheets. To keep it to its own,
// a prefix gets a new name where another sheet has it too, and a default namespace gets a prefix.
import type MagicString from 'magic-string';
import type { AST } from 'svelte/compiler';
import { is_keyframes_node } from 'upstream/phases/css.js';
import { walk } from 'zimmerframe';
import type { Sheet } from '../../../model.ts';
import { preamble_of } from './preamble.ts';

interface Declaration {
	node: AST.CSS.Atrule;
	/** Empty for the default namespace. */
	prefix: string;
	url: string;
}

interface Compound {
	node: AST.CSS.RelativeSelector;
	/** Whether it is the last of a selector in `:is(…)` or the like. */
	is_inner_subject: boolean;
}

const LOGICAL = ['is', 'where', 'not', 'has'];

/** Returns the function that edits one sheet. It has to run before upstream scopes that sheet. */
export function separate_namespaces(sheets: Sheet[], code: MagicString): (sheet: Sheet) => void {
	const declared = new Map(sheets.map((sheet) => [sheet, declarations_of(sheet)]));
	if (sheets.length < 2 || [...declared.values()].every((all) => all.length === 0)) return () => {};

	// What each prefix means across the sheets. `undefined` is a use without a declaration.
	const meanings = new Map<string, Set<string | undefined>>();

	for (const [sheet, declarations] of declared) {
		const urls = new Map(declarations.map(({ prefix, url }) => [prefix, url]));
		const used = compounds_of(sheet).flatMap(({ node }) => type_selector(node)?.namespace ?? []);

		for (const prefix of [...urls.keys(), ...used]) {
			meanings.set(prefix, (meanings.get(prefix) ?? new Set()).add(urls.get(prefix)));
		}
	}

	return (sheet) => {
		const renames = new Map<string, string>();

		for (const { node, prefix, url } of declared.get(sheet)!) {
			// The first sheet keeps its prefixes, so that templates can use those of their host.
			if (prefix && (sheet === sheets[0] || meanings.get(prefix)!.size === 1)) continue;

			const name = prefix ? `${sheet.hash}-${prefix}` : sheet.hash;
			renames.set(prefix, name);
			code.update(node.start, node.end, `@namespace ${name} ${url};`);
		}

		if (renames.size > 0) {
			for (const compound of compounds_of(sheet)) rename(compound, renames, code);
		}
	};
}

function rename(compound: Compound, renames: Map<string, string>, code: MagicString): void {
	const { selectors } = compound.node;
	const type = type_selector(compound.node);

	if (type?.namespace !== undefined) {
		const name = renames.get(type.namespace);
		if (name) code.update(type.start, code.original.indexOf('|', type.start), name);
		return;
	}

	const name = renames.get('');
	if (!name || (!type && !takes_default_namespace(compound))) return;

	// Unlike a prefix on a type selector, this fits any compound, and adds no specificity.
	const condition = `:where(${name}|*)`;
	const pseudo_element = selectors.findIndex(({ type }) => type === 'PseudoElementSelector');

	if (pseudo_element === 0) code.prependRight(selectors[0].start, condition);
	else
		code.appendLeft(selectors.at(pseudo_element === -1 ? -1 : pseudo_element - 1)!.end, condition);
}

/** Whether a default namespace narrows a compound that has no type selector, such as `.icon`. */
function takes_default_namespace({ node, is_inner_subject }: Compound): boolean {
	if (is_inner_subject) return false;

	return node.selectors.every((simple, i) => {
		if (simple.type === 'NestingSelector' || simple.type === 'Nth') return false;
		if (simple.type !== 'PseudoClassSelector') return true;

		// What is in `:global(…)` is a compound of its own.
		return simple.name !== 'host' && !(simple.name === 'global' && i === 0);
	});
}

function type_selector({ selectors }: AST.CSS.RelativeSelector): AST.CSS.TypeSelector | undefined {
	return selectors.find((simple) => simple.type === 'TypeSelector');
}

function declarations_of(sheet: Sheet): Declaration[] {
	return preamble_of(sheet).namespace.map((node) => {
		// Upstream leaves a prelude as text. This one is an optional name, and a string or `url(…)`.
		const { prelude } = node;
		const opening = prelude.split('').findIndex((character) => `"'(`.includes(character));
		const start = prelude[opening] === '(' ? opening - 'url'.length : opening;
		return { node, prefix: prelude.slice(0, start).trim(), url: prelude.slice(start) };
	});
}

function compounds_of({ ast }: Sheet): Compound[] {
	const compounds: Compound[] = [];

	walk(ast as AST.CSS.Node, null, {
		Atrule(node, { next }) {
			if (!is_keyframes_node(node)) next();
		},
		ComplexSelector({ children }, { path, next }) {
			const around = path.at(-2);
			const is_inner = around?.type === 'PseudoClassSelector' && LOGICAL.includes(around.name);

			for (const node of children) {
				compounds.push({ node, is_inner_subject: is_inner && node === children.at(-1) });
			}
			next();
		}
	});
	return compounds;
}
