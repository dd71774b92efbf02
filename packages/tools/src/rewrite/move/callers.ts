import type { Analysis, AST } from 'svelte/compiler';
import { span, type Tag } from '../ast.ts';
import type { Binding, Scope, Use, Write } from '../analysis.ts';
import { refuse } from '../refusal.ts';
import { is_typescript_file } from '../script.ts';
import { add_attributes, property, remove_attribute, this_attribute } from '../tags.ts';
import { rename_reference, rename_tag } from '../tags.ts';
import type { Helpers } from './helpers.ts';
import { defer_failure } from './lazy-props.ts';
import { assign_bound, declare_wrapper } from './placement.ts';
import { Move, type Plan } from './plan.ts';

/** Rewrites every use of the templates that move. */
export class Callers {
	constructor(
		readonly plan: Plan,
		readonly helpers: Helpers
	) {}

	rewrite(): void {
		const lookups = new Map<Analysis.Tag, Use[]>();
		for (const use of this.plan.uses) {
			if (use.kind === 'lookup') lookups.set(use.tag, [...(lookups.get(use.tag) ?? []), use]);
			else if (use.kind !== 'bind') this.#use(use);
		}

		// Lookups and wrappers come last, because they copy text that the other uses have edited.
		for (const [tag, uses] of lookups) this.#lookup(tag, uses);
		for (const move of this.plan.moves.values()) {
			if (move.wrapper) this.#wrapper(move, move.wrapper);
		}
		for (const use of this.plan.uses) {
			if (use.kind === 'bind') assign_bound(this.plan, use, this.#name(use));
		}

		for (const statement of this.plan.module.imports)
			this.plan.host.script.imports.delete(statement);
	}

	#import(move: Move, scope: Scope): string {
		const from = this.plan.analysis.source.quote(`./${move.filename}`);
		this.plan.script_of(scope).imports.add(`import ${move.component} from ${from};`);
		return move.component;
	}

	#name(use: Use): string {
		const move = this.plan.move_of(use);
		return this.plan.indirect.has(use) ? move.wrapper!.name : this.#import(move, use.scope);
	}

	#use(use: Use): void {
		const { source } = this.plan.analysis;
		const output = this.plan.output_of(use.scope);
		const name = this.#name(use);

		if (use.kind === 'tag') this.#tag(use, use.tag.node, name);
		if (use.kind === 'value') rename_reference(source, output.edits, use.reference, name);
		if (use.kind === 'string') output.edits.replace(span(use.node), name);
		if (use.kind === 'export') {
			const exported = use.template.name!;
			this.plan.exports.add(name === exported ? name : `${name} as ${exported}`);
		}
		if (use.kind === 'prop') {
			add_attributes(source, output.edits, use.node, [attribute(use.template.name!, name)]);
		}
	}

	#tag(use: Use, tag: Tag, name: string): void {
		const { source } = this.plan.analysis;
		const { edits } = this.plan.output_of(use.scope);
		const move = this.plan.move_of(use);

		rename_tag(source, edits, tag, name);
		if (tag.type === 'SvelteComponent') {
			remove_attribute(source, edits, this_attribute(source, tag.expression));
		}
		if (!move.mode.runes) defer_failure(this.plan.analysis, edits, move.template, tag);
		if (this.plan.indirect.has(use)) return;

		const props = [...move.captures].map(([binding, write]) => {
			const key = move.keys.get(binding)!;
			const setter = this.#setter(binding, write, use.scope);
			if (setter === 'none') return attribute(key, binding.name);
			if (setter === 'empty') return `bind:${key}={() => ${binding.name}, () => {}}`;
			return key === binding.name ? `bind:${key}` : `bind:${key}={${binding.name}}`;
		});
		add_attributes(source, edits, tag, props);
	}

	/** What must happen at `scope` when a template writes to the prop that holds `binding`. */
	#setter(binding: Binding, write: Write, scope: Scope): 'none' | 'empty' | 'assign' {
		if (!write) return 'none';

		const { source } = this.plan.analysis;
		const output = this.plan.output_of(scope);
		const { kind, declaration, name } = binding;
		if (kind === 'let' || (output instanceof Move && output.captures.has(binding))) return 'assign';

		// A mutation needs no setter in runes mode, but without one Svelte warns of it.
		if (output.mode.runes) return 'empty';
		if (kind === 'item') return 'assign';

		const script = (binding.scope.template?.node ?? source.ast).instance;
		const in_script = script?.content.body.some((statement) => statement === declaration);
		if (declaration.type === 'VariableDeclaration' && in_script) {
			// In legacy mode a mutation reaches the host as an assignment.
			const { start } = span(declaration);
			output.edits.replace({ start, end: start + 'const'.length }, 'let');
			return 'assign';
		}
		if (kind !== 'import') return 'none';

		const reason = `a template mutates the import \`${name}\`, which in legacy mode updates only the file that does it`;
		const { start } = binding.references.find((each) => each.write)!;
		refuse(source, start, `${reason}. Keep it in a \`let\` variable or a store`);
	}

	#lookup({ node, scope, visible }: Analysis.Tag, uses: Use[]): void {
		const { source } = this.plan.analysis;
		const { edits } = this.plan.output_of(scope);
		const { expression } = node as AST.SvelteComponent;

		let value = edits.slice(span(expression));
		if (expression.type === 'TemplateLiteral') {
			const parts = expression.quasis.map(({ value }, i) => {
				const text = (value.cooked ?? '').replace(/[\\`]|\$\{/g, '\\$&');
				const next = expression.expressions[i];
				return next ? `${text}\${${edits.slice(span(next))}}` : text;
			});
			value = `\`${parts.join('')}\``;
		} else if (expression.type === 'SequenceExpression') {
			value = `(${value})`;
		}

		const entries = uses.map((use) => property(source, use.template.name!, this.#name(use)));

		// A string that names a template which stays is left to the compiler.
		const stays = [...visible.values()].some((t) => !this.plan.moves.has(t));
		const call = `${this.helpers.use_at('lookupComponent', scope)}(${value}, { ${entries.join(', ')} }${stays ? ', true' : ''})`;
		edits.replace(this_attribute(source, expression).value, `{${call}}`);
	}

	#wrapper(move: Move, wrapper: Binding): void {
		const { source } = this.plan.analysis;
		const { scope } = wrapper;

		const members = [...move.captures].flatMap(([binding, write]) => {
			const { name } = binding;
			const key = move.keys.get(binding)!;
			const parameter = name === 'value' ? 'next' : 'value';
			const setters = {
				none: [],
				empty: [`set ${key}(_) {}`],
				assign: [`set ${key}(${parameter}) { ${name} = ${parameter}; }`]
			};
			return [`get ${key}() { return ${name}; }`, ...setters[this.#setter(binding, write, scope)]];
		});

		const fixed = `{\n${members.map((member) => source.indent + member).join(',\n')}\n}`;
		const helper = move.template.node.action ? 'withParameters' : 'withProps';
		const call = `${this.helpers.use_at(helper, scope)}(${this.#import(move, scope)}, ${fixed})`;
		// TypeScript cannot infer the type of what refers to itself.
		const cyclic = is_typescript_file(source) && [...move.captures.keys()].some((b) => b.template);
		const type = cyclic ? `: ${this.helpers.any.in_type('any', this.plan.script_of(scope))}` : '';
		declare_wrapper(this.plan, move, `const ${wrapper.name}${type} = ${call}`);
	}
}

function attribute(key: string, value: string): string {
	return key === value ? `{${key}}` : `${key}={${value}}`;
}
