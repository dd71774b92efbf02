// What a file cannot do as a template does. Both cases are ordinary code, and differ only on the
// server, so they are reported and not refused.
import type { Reference } from '../analysis.ts';
import { contains } from '../ast.ts';
import type { Move, Plan } from './plan.ts';

const OWN_SUBSCRIPTIONS =
	'These files now subscribe to their stores by themselves. On the server, Svelte does not end ' +
	"a file's subscription if rendering fails, or if it starts after an `await`";

const START_VALUES =
	'These files bind a component to a store or an import that other files read. If the component ' +
	'sets a start value on the server, the markup above such a file shows it only after hydration';

export function caveats_of(plan: Plan, move: Move): string[] {
	const bindings = plan.analysis.tags
		.flatMap(({ node }) => node.attributes)
		.filter((each) => each.type === 'BindDirective' && each.name !== 'this');

	// A captured variable is bound from file to file, so each of them renders again.
	const is_bound_from_afar = (reference: Reference): boolean => {
		const { binding, kind, write } = reference;
		if (!binding || (kind !== 'store' && (!write || move.captures.has(binding)))) return false;
		return (
			bindings.some((each) => contains(each, reference)) &&
			binding.references.some(({ scope }) => plan.output_of(scope) !== move)
		);
	};

	return [
		move.references.some(({ kind }) => kind === 'store') ? OWN_SUBSCRIPTIONS : [],
		move.references.some(is_bound_from_afar) ? START_VALUES : []
	].flat();
}
