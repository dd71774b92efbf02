import type * as ES from 'estree';
import { callee_name, contains, is_typescript, span, ts_list, ts_part, type Node } from '../ast.ts';
import { references_in, type Analysis, type Binding, type Reference } from '../analysis.ts';
import { indent_at, unhang } from '../layout.ts';
import { access_of, with_types } from './captures.ts';
import type { Move } from './plan.ts';

/** The runes whose value has the type of their argument. */
const VALUE_RUNES = ['$state', '$state.raw', '$state.deep', '$derived', '$derived.deep'];

function or_undefined(type: string): string {
	return `${type.includes('=>') ? `(${type})` : type} | undefined`;
}

export interface InferredType {
	text: string;
	/** What the text names: types, and the values after `typeof`. */
	names: { name: string; kind: 'type' | 'value' }[];
}

/** Gives the type of the identifier at an offset of the host's text, if TypeScript knows it. */
export type Infer = (
	text: string,
	identifier: { name: string; start: number }
) => InferredType | undefined;

/** Finds the type of a captured variable: the one it states, TypeScript's, or that of its literal. */
export class TypeReader {
	constructor(
		readonly analysis: Analysis,
		readonly move: Move,
		readonly infer: Infer | undefined
	) {}

	of(binding: Binding): string {
		const { id, declaration, declarator } = binding;
		const is_stated =
			declaration.type === 'SnippetBlock' ||
			[id, declarator?.id].some((node) => node && ts_part(node, 'typeAnnotation'));

		const own = () => this.#binding(binding, 0);
		const inferred = () => this.#accept(this.#declared(binding), binding);
		return (
			this.#accept(this.#narrowed(binding), binding) ??
			(is_stated ? (own() ?? inferred()) : (inferred() ?? own())) ??
			'any'
		);
	}

	#declared({ id, name }: Binding): InferredType | undefined {
		return id
			? this.infer?.(this.analysis.source.text, { name, start: span(id).start })
			: undefined;
	}

	/** A template that is defined in `{#if user}` may rely on there being a `user`. */
	#narrowed(binding: Binding): InferredType | undefined {
		const { template, captures } = this.move;
		if (!this.infer || captures.get(binding) === 'assign') return undefined;
		if (template.fragment === this.analysis.source.ast.fragment) return undefined;

		const first = binding.references.find((reference) => contains(template.node, reference));
		const type = first?.kind === 'value' ? this.infer(this.analysis.source.text, first) : undefined;
		return type?.text === this.#declared(binding)?.text ? undefined : type;
	}

	/** The text of an inferred type, if the new file can import or copy all that the type names. */
	#accept(type: InferredType | undefined, { scope }: Binding): string | undefined {
		const references = type?.names.map(
			({ name, kind }) => ({ name, kind, scope, binding: scope.find(name, kind) }) as Reference
		);
		return references && this.#import_or_copy(references) ? type!.text : undefined;
	}

	/** Makes the new file import or copy what `named` refers to, if it can do so for all. */
	#import_or_copy(named: Reference[]): boolean {
		const { analysis, move } = this;
		const references = with_types(analysis, named, move.template);
		const is_out_of_reach = references.some(
			({ binding, kind }) =>
				binding &&
				!(kind === 'type' && binding.kind === 'local') &&
				access_of(binding, analysis, true) === 'prop'
		);
		if (!is_out_of_reach) move.references.push(...references);
		return !is_out_of_reach;
	}

	#binding({ id, declaration, declarator, kind }: Binding, depth: number): string | undefined {
		if (depth > 8) return undefined;
		if (declaration.type === 'SnippetBlock') {
			const parameters = this.#parameters(declaration.parameters);
			return `import('svelte').Snippet<[${parameters}]>`;
		}
		if (declaration.type === 'FunctionDeclaration') return this.#expression(declaration, depth);
		if (declaration.type === 'EachBlock') {
			if (kind !== 'item') return 'number';
			const list = declaration.context === id && this.#expression(declaration.expression, depth);
			return list && list.endsWith('[]') && !list.includes('|') ? list.slice(0, -2) : undefined;
		}

		const annotated = id ? this.#annotation(id, 'typeAnnotation') : undefined;
		if (annotated || !declarator) return annotated;
		if (declarator.id === id) return this.#expression(declarator.init, depth);
		return this.#member(declarator.id, id);
	}

	/** `let { a, b = 1 }: Props` gives `Props['a']` and `NonNullable<Props['b']>`. */
	#member(pattern: ES.Pattern, id: Node | null): string | undefined {
		if (pattern.type !== 'ObjectPattern') return undefined;

		for (const property of pattern.properties) {
			if (property.type !== 'Property' || property.key.type !== 'Identifier') continue;
			const { key, value } = property;
			const has_default = value.type === 'AssignmentPattern';
			if ((has_default ? value.left : value) !== id) continue;

			const annotation = ts_part(pattern, 'typeAnnotation');
			const type = annotation && ts_part(annotation, 'typeAnnotation');
			const member = ts_list(type, 'members').find(
				(each) => (ts_part(each, 'key') as ES.Identifier)?.name === key.name
			);
			if (member) {
				const stated = this.#annotation(member, 'typeAnnotation');
				const optional = 'optional' in member && member.optional && !has_default;
				return stated && optional ? or_undefined(stated) : stated;
			}

			const whole = this.#text(type);
			if (!whole) return undefined;
			const indexed = `${/[&|]/.test(whole) ? `(${whole})` : whole}['${key.name}']`;
			return has_default ? `Exclude<${indexed}, undefined>` : indexed;
		}
	}

	#expression(node: Node | null | undefined, depth: number): string | undefined {
		if (!node) return undefined;
		if (is_typescript(node)) {
			const asserted =
				node.type === 'TSAsExpression' && this.#text(ts_part(node, 'typeAnnotation'));
			return asserted && asserted !== 'const' ? asserted : this.#expression(node.expression, depth);
		}

		switch (node.type) {
			case 'Literal':
				return typeof node.value === 'object' ? undefined : typeof node.value;
			case 'TemplateLiteral':
				return 'string';
			case 'Identifier': {
				const [reference] = references_in(this.analysis, node);
				if (!reference?.binding || reference.kind === 'store') return undefined;
				return this.#binding(reference.binding, depth + 1);
			}
			case 'ArrayExpression': {
				const types = new Set(node.elements.map((each) => this.#expression(each, depth)));
				const [type] = types;
				return types.size === 1 && type && !type.includes('=>') ? `${type}[]` : undefined;
			}
			case 'FunctionDeclaration':
			case 'FunctionExpression':
			case 'ArrowFunctionExpression': {
				if (ts_part(node, 'typeParameters')) return undefined;
				const result = this.#annotation(node, 'returnType') ?? 'any';
				return `(${this.#parameters(node.params)}) => ${result}`;
			}
			case 'CallExpression': {
				const rune = callee_name(node) ?? '';
				if (rune === '$props.id') return 'string';
				if (!VALUE_RUNES.includes(rune)) return undefined;

				const [argument] = ts_list(ts_part(node, 'typeArguments'), 'params');
				const stated = this.#text(argument);
				if (node.arguments.length === 0) return stated && or_undefined(stated);
				return stated ?? this.#expression(node.arguments[0], depth);
			}
		}
	}

	#parameters(parameters: ES.Pattern[]): string {
		const printed = parameters.map((node, i) => {
			const has_default = node.type === 'AssignmentPattern';
			const pattern = has_default ? node.left : node;
			const type = this.#annotation(pattern, 'typeAnnotation') ?? 'any';
			if (pattern.type === 'RestElement') return `...rest: ${type}`;

			const optional = has_default || ('optional' in pattern && pattern.optional);
			return `${pattern.type === 'Identifier' ? pattern.name : `arg${i}`}${optional ? '?' : ''}: ${type}`;
		});
		return printed.join(', ');
	}

	#annotation(node: object, key: string): string | undefined {
		const annotation = ts_part(node, key);
		return annotation && this.#text(ts_part(annotation, 'typeAnnotation'));
	}

	/** A type's source, if the new file can import or copy all that the type names. */
	#text(node: Node | undefined): string | undefined {
		if (!node) return undefined;
		const { analysis } = this;
		if (!this.#import_or_copy(references_in(analysis, node))) return undefined;

		const { start, end } = span(node);
		return unhang(
			analysis.source.guarded.slice(start, end),
			indent_at(analysis.source.text, start)
		);
	}
}
