// Which templates a tag can render, where it does not name one.
import type { Tag } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { script_references } from '../uses.ts';

/** Whether a tag's component is chosen while the program runs, as in `this="cell-{kind}"`. */
export function is_dynamic(tag: Tag): boolean {
	if (tag.type !== 'Component') return tag.type === 'SvelteComponent';

	const { callee, unit } = tag.metadata;
	const [variable] = tag.name.split('.');
	return !callee && unit.instance.scope.get(variable)?.declaration_kind !== 'import';
}

/** Whether code that we do not see gets hold of a template: a script, a library or an isolated body. */
export function is_handed_out(template: Template): boolean {
	const { bind, passed, binding, users, unit } = template;
	if (bind || passed) return true;

	const references = [...binding.references, ...script_references(template)];
	if (references.some(({ node }) => !unit.file.calls.has(node))) return true;

	return [...users].some((user) => {
		if (user === unit.template || user === null) return false;
		return 'from_isolated' in user ? user.from_isolated : !!user.isolated || user.unit !== unit;
	});
}
