import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Lookup } from '../../../model.ts';
import { js } from '../../../utils/code.ts';

/** Passes on a component or a falsy value, and refuses a string. */
export function build_unknown(id: ES.Identifier): ES.Statement[] {
	return js`
		function ${id}(value, names = []) {
			if (typeof value !== 'string') return value;
			if (value === '') return null;

			const known = names.filter((name, i) => names.indexOf(name) === i).join(', ') || 'none';
			const error = new globalThis.Error(
				'inline_template_unknown\\nNo template named "' + value + '" is in scope. Known names: ' + known
			);
			error.code = 'inline_template_unknown';
			throw error;
		}
	`;
}

/** A `switch`, which unlike an object has no inherited names. */
export function build_lookup({
	id,
	names,
	templates,
	outer,
	from_isolated
}: Lookup): ES.Statement[] {
	const is_visible = ({ hoisted }: { hoisted: boolean }): boolean => hoisted || !from_isolated;
	const known = [...names.templates].filter(
		([, template]) => is_visible(template) && !template.definition.action
	);

	const [declaration] = js`
		function ${id}($$value, $$inner) {
			return ${outer?.id ?? names.unit.file.unknown!}(
				$$value,
				($$inner ?? []).concat(${b.array(known.map(([name]) => b.literal(name)))})
			);
		}
	` as ES.FunctionDeclaration[];

	const cases = templates.filter(is_visible).map((template): ES.SwitchCase => ({
		type: 'SwitchCase',
		test: b.literal(template.name),
		consequent: [b.return(b.id(template.id.name))]
	}));

	const choice: ES.Statement = { type: 'SwitchStatement', discriminant: b.id('$$value'), cases };
	return [{ ...declaration, body: b.block([choice, ...declaration.body.body]) }];
}
