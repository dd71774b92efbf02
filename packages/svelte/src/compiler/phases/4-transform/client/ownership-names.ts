// Svelte's ownership warnings name a component by its file, so one about a template and its host would
// name the same file twice. Other tools open that file, so it changes only while a check runs.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { File, Template } from '../../../model.ts';
import { js } from '../../../utils/code.ts';
import { declared_props, props_of } from '../../../utils/scope.ts';

const results = new WeakMap<File, boolean>();

/** Whether the file writes to a prop in development, which is what those warnings are about. */
function may_warn(file: File): boolean {
	if (!results.has(file)) {
		const props = [
			...file.units.map(({ instance }) => declared_props(instance.scope)),
			...file.templates.map(props_of)
		].flatMap((each) => [...each.keys()]);

		results.set(
			file,
			!!file.units[0].options.dev &&
				file.templates.length > 0 &&
				props.some(({ updated }) => updated)
		);
	}
	return results.get(file)!;
}

export function build_naming_runtime(file: File): ES.Statement[] {
	if (!may_warn(file)) return [];

	return js`
		function $$name_template(template, name) {
			const file = template[$.FILENAME];
			globalThis.Object.defineProperty(template, $.FILENAME, {
				get: () => ($$with_names.active ? '<' + name + '> in ' + file : file)
			});
		}

		function $$with_names(validator) {
			const wrap = (check) => (...args) => {
				$$with_names.active = true;
				try {
					return check(...args);
				} finally {
					$$with_names.active = false;
				}
			};
			return { mutation: wrap(validator.mutation), binding: wrap(validator.binding) };
		}
	`;
}

export function name_template({ id, name, unit }: Template): ES.Statement[] {
	const label = b.literal(name ?? 'svelte:template');
	return may_warn(unit.file) ? js`$$name_template(${b.id(id.name)}, ${label});` : [];
}

/** Wraps the value of `var $$ownership_validator` in the function of a component. */
export function use_template_names({ body }: ES.FunctionDeclaration, file: File): void {
	if (!may_warn(file)) return;

	for (const statement of body.body) {
		const [variable] = statement.type === 'VariableDeclaration' ? statement.declarations : [];

		if (variable?.id.type === 'Identifier' && variable.id.name === '$$ownership_validator') {
			variable.init = b.call('$$with_names', variable.init!);
		}
	}
}
