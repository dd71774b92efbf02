import { callee_name, contains, specifier_name } from '../ast.ts';
import type { Source } from '../source.ts';
import { MarkupWalker } from './markup.ts';
import { Scope, type Analysis, type Binding, type Reference } from './model.ts';

export const RUNES = new Set(
	['state', 'derived', 'effect', 'props', 'bindable', 'inspect', 'host'].map((name) => `$${name}`)
);

/** Finds what each name in a file refers to. */
export function analyze(source: Source): Analysis {
	const module = new Scope();
	const analysis: Analysis = {
		source,
		module,
		instance: new Scope(module),
		templates: [],
		bindings: [],
		references: [],
		markup: new Map(),
		tags: [],
		elements: [],
		definitions: new Map()
	};

	const walker = new MarkupWalker(analysis);
	analysis.instance.fragment = source.ast.fragment;
	walker.script(source.ast.module, module);
	walker.script(source.ast.instance, analysis.instance);
	walker.fragment(source.ast.fragment, undefined, analysis.instance);

	for (const reference of analysis.references) {
		const binding = resolve(reference, analysis);
		if (!binding) continue;
		reference.binding = binding;
		binding.references.push(reference);
		if (reference.parent.type === 'ExportSpecifier') {
			binding.exported ??= specifier_name(reference.parent.exported);
		}
	}
	return analysis;
}

function resolve(reference: Reference, { instance }: Analysis): Binding | undefined {
	const { name, scope } = reference;
	if (reference.is_type) return scope.find(name, 'types');

	const is_export = reference.parent.type === 'ExportSpecifier';
	const found = scope.find(name) ?? (is_export ? scope.find(name, 'types') : undefined);
	if (found) return found;

	// `<script module>` sees the snippets and templates of the top level.
	const hoisted = instance.values.get(name);
	if (hoisted?.kind === 'snippet' || hoisted?.kind === 'template') return hoisted;

	const store = name.startsWith('$') ? scope.find(name.slice(1)) : undefined;
	if (!store || (RUNES.has(name) && is_rune(reference, store))) return undefined;

	reference.name = store.name;
	reference.is_store = true;
	// Such a write goes to the store's `set`, and leaves the variable alone.
	reference.write = undefined;
	return store;
}

/** Whether `$state` is the rune, though there is a variable `state`. */
function is_rune(reference: Reference, variable: Binding): boolean {
	const { parent } = reference;
	if (parent.type === 'CallExpression' && contains(parent.callee, reference)) return true;
	return RUNES.has(callee_name(variable.declarator?.init)?.split('.')[0] ?? '');
}

/** Every name that the file declares or uses. */
export function used_names({ bindings, references }: Analysis): Set<string> {
	return new Set([...bindings, ...references].map(({ name }) => name));
}
