import { basename } from 'node:path';
import { contains, span, static_attribute } from '../ast.ts';
import type { Binding } from '../analysis.ts';
import { print_import, with_comments } from '../imports.ts';
import { indent_at, unhang } from '../layout.ts';
import { words } from '../names.ts';
import { access_of, references_in, with_types } from './captures.ts';
import type { Move, Plan } from './plan.ts';

/** Gives a new file the imports, types and module constants that its code names. */
export function add_dependencies(plan: Plan, move: Move): { types: string[]; generics: string } {
	const { analysis } = plan;
	const { source } = analysis;

	const generics = generics_of(plan, move);
	const named = words(generics).flatMap((name) => analysis.instance.find(name, 'type') ?? []);
	const references = [
		...move.references,
		...named.flatMap(({ declaration }) => references_in(analysis, declaration))
	];

	const bindings = [
		...named,
		...with_types(analysis, references, move.template).map((r) => r.binding)
	];
	const outside = [...new Set(bindings)]
		.filter((binding): binding is Binding => !!binding && !binding.template)
		.filter((binding) => !binding.scope.isWithin(move.scope) && !move.captures.has(binding))
		.sort((a, b) => span(a.declaration).start - span(b.declaration).start);
	const reached_by = (access: string): Binding[] =>
		outside.filter((binding) => access_of(binding, analysis, true) === access);

	const imports = reached_by('import');
	const statements = [...new Set(imports.map(({ declaration }) => declaration))].flatMap((node) => {
		if (node.type !== 'ImportDeclaration') return [];
		const kept = node.specifiers.filter(({ local }) => imports.some(({ id }) => id === local));
		return print_import(source, node, kept);
	});

	const exported = reached_by('host-export').map((binding) => {
		const { name, kind } = binding;
		if (!binding.exported) plan.exports.add(name);
		const alias = binding.exported && binding.exported !== name ? `${binding.exported} as ` : '';
		return `${kind === 'type' ? 'type ' : ''}${alias}${name}`;
	});
	if (exported.length > 0) {
		const only_types = reached_by('host-export').every(({ kind }) => kind === 'type');
		const list = exported
			.map((each) => (only_types ? each.slice('type '.length) : each))
			.join(', ');
		const host = source.quote(`./${basename(source.path)}`);
		statements.push(`import ${only_types ? 'type ' : ''}{ ${list} } from ${host};`);
	}
	move.script.imports = new Set([...statements, ...move.script.imports]);

	const copies = reached_by('copy');
	for (const { name } of [...imports, ...copies]) plan.maybe_unused.add(name);

	const types = [
		...copies.map((b) => with_comments(source, b.declaration)),
		...typedefs(plan, move)
	].map(({ start, end }) =>
		unhang(source.guarded.slice(start, end), indent_at(source.text, start))
	);
	return { types, generics };
}

/** The host's `generics` attribute, if the template names one of its parameters. */
function generics_of({ analysis }: Plan, move: Move): string {
	const { instance } = analysis.source.ast;
	const generics = (instance && static_attribute(instance, 'generics')) ?? '';
	const names = new Set(words(generics));
	const used = move.references.some(
		({ kind, binding, name }) => kind === 'type' && !binding && names.has(name)
	);
	return used ? generics : '';
}

/** The host's `@typedef` and `@import` comments that the template's own comments draw on. */
function typedefs({ analysis }: Plan, move: Move): { start: number; end: number }[] {
	const { comments, instance, module } = analysis.source.ast;
	const docs = comments.filter(({ type, value }) => type === 'Block' && value.startsWith('*'));
	const offered = docs.filter(
		(doc) =>
			/@(typedef|import|callback)\b/.test(doc.value) &&
			[instance, module].some((script) => script && contains(script, doc))
	);

	// Types are capitalised by convention, which spares parsing JSDoc.
	const type_names = (text: string): string[] =>
		words(text).filter((word) => /^\p{Lu}/u.test(word));
	const needed = new Set(docs.filter((doc) => contains(move.template.node, doc)));
	for (const doc of needed) {
		const names = new Set(type_names(doc.value));
		for (const other of offered) {
			if (type_names(other.value).some((name) => names.has(name))) needed.add(other);
		}
	}
	return offered.filter((doc) => needed.has(doc));
}
