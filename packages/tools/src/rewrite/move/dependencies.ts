import { basename } from 'node:path';
import { contains, span } from '../ast.ts';
import { references_in, type Binding, type Template } from '../analysis.ts';
import { generics_text } from '../generics.ts';
import { print_import, with_comments } from '../imports.ts';
import { indent_at, unhang } from '../layout.ts';
import { words } from '../names.ts';
import { access_of, with_types } from './captures.ts';
import type { Move, Plan } from './plan.ts';

/** Gives a new file the imports, types and module constants that its code names. */
export function add_dependencies(plan: Plan, move: Move): { types: string[]; generics: string } {
	const { analysis } = plan;
	const { source } = analysis;

	const { generics, inherited } = generics_of(plan, move);
	const references = [
		...move.references,
		...inherited.flatMap((each) => references_in(analysis, each))
	];

	const bindings = with_types(analysis, references, move.template).map((r) => r.binding);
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

/** A template's own type parameters, and each list around the template that it draws on. */
function generics_of({ analysis }: Plan, { template, references }: Move) {
	const needed = new Set(
		references.map(({ binding }) => binding && span(binding.declaration).start)
	);
	let all = template.generics;

	for (let inner: Template | null = template; inner && !inner.node.isolated; inner = inner.parent) {
		const { generics } = inner.parent ?? analysis;
		const visible = generics.filter(({ name }) => !all.some((each) => each.name === name));
		if (!visible.some(({ start }) => needed.has(start))) continue;

		all = [...visible, ...all];
		for (const { binding } of visible.flatMap((each) => references_in(analysis, each))) {
			needed.add(binding && span(binding.declaration).start);
		}
	}

	// TypeScript wants the parameters with a default last.
	const sorted = all.toSorted((a, b) => Number(!!a.default) - Number(!!b.default));
	const inherited = all.filter((each) => !template.generics.includes(each));
	const list = sorted.map(({ text }) => text).join(', ');
	return { generics: inherited.length > 0 ? list : generics_text(analysis, template), inherited };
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
