// The `generics` attribute of a script or a template holds a list of type parameters as text.
import { analyze } from 'svelte/compiler';
import type { Span } from '#shared/lines';
import { children, contains, span, static_attribute, ts_part, type Node } from './ast.ts';
import type { Analysis, Binding, Template } from './analysis.ts';
import { words } from './names.ts';

export interface TypeParameter {
	name: string;
	/** All of `Item extends Row = Row`. */
	text: string;
	has_default: boolean;
	/** `Item extends Row`, with no modifier or default. */
	plain: string;
}

export interface Generics {
	parameters: TypeParameter[];
	/** Where the text names a type or a value that it does not declare. */
	names: (Span & { name: string })[];
}

/** The text of a template's attribute, or of the file's if `template` is `null`. */
export function generics_text({ ast }: Analysis, template: Template | null): string {
	const { instance } = template?.node ?? ast;
	return (
		template?.node.generics?.text ?? (instance && static_attribute(instance, 'generics')) ?? ''
	);
}

/** Whether a template's `generics` declare this. Those of a script have no binding. */
export function is_type_parameter({ scope, declaration }: Binding): boolean {
	const generics = scope.template?.node.generics;
	return !!generics && contains(generics, declaration);
}

export function parse_generics(text: string): Generics {
	if (!text.trim()) return { parameters: [], names: [] };

	const open = '<script lang="ts">function f<';
	const code = `${open}${text}\n>() {}</script>`;
	const { ast, references } = analyze(code, { loose: true });
	const list =
		ast.instance?.content.body[0] && ts_part(ast.instance.content.body[0], 'typeParameters');

	// The compiler does not read this text, so one with an error is moved whole.
	if (!list) {
		const whole = { name: words(text)[0], text, has_default: false, plain: text };
		return { parameters: [whole], names: [] };
	}

	const print = (node: Node): string => code.slice(span(node).start, span(node).end);
	const parameters = [...children(list)].map(([, node]) => {
		const [name, constraint] = [name_of(node), ts_part(node, 'constraint')];
		const plain = constraint ? `${name} extends ${print(constraint)}` : name;
		return { name, text: print(node), has_default: !!ts_part(node, 'default'), plain };
	});
	const names = references
		.filter(({ name, binding }) => !binding && !parameters.some((each) => each.name === name))
		.map(({ name, start, end }) => ({ name, start: start - open.length, end: end - open.length }));
	return { parameters, names };
}

function name_of(parameter: Node): string {
	const { name } = parameter as { name: string | { name: string } };
	return typeof name === 'string' ? name : name.name;
}

/** The attribute with the space before it, or nothing if there are no parameters. */
export function generics_attribute(text: string): string {
	return text && ` generics="${text.replaceAll('"', "'")}"`;
}
