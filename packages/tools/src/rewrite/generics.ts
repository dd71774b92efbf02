import { span, static_attribute } from './ast.ts';
import type { Analysis, Binding, Template } from './analysis.ts';

/** The text of a template's `generics` attribute, or of the file's if `template` is `null`. */
export function generics_text({ ast }: Analysis, template: Template | null): string {
	const { instance } = template?.node ?? ast;
	return (
		template?.node.generics?.text ?? (instance && static_attribute(instance, 'generics')) ?? ''
	);
}

/** Whether a `generics` attribute declares `binding`. */
export function is_type_parameter(analysis: Analysis, { declaration, scope }: Binding): boolean {
	return (scope.template ?? analysis).generics.some(
		({ start }) => start === span(declaration).start
	);
}

/** The attribute with the space before it, or nothing if there are no parameters. */
export function generics_attribute(text: string): string {
	return text && ` generics="${text.replaceAll('"', "'")}"`;
}
