import type { Template, Unit } from '../../../model.ts';
import { profile_template, type Profile } from './profile.ts';

/** Sizes count AST nodes, with those of the templates that are expanded inside. */
export const SMALL = 40;
const LARGEST = 1000;
/** What the copies of a template that is not small may add to the file. */
const GROWTH = 300;
const DEEPEST = 8;

/** The templates that are simple and small enough to be expanded. */
export function choose_templates(unit: Unit): Map<Template, Profile> {
	const profiles = new Map<Template, Profile>();

	for (const template of unit.templates) {
		const profile = template.sites.length > 0 && profile_template(template);
		if (profile && !profile.calls.includes(template)) profiles.set(template, profile);
	}

	// From the inside out. Templates that use each other never get their turn, and so stay calls.
	const waiting = new Map<Template, number>();
	const callers = new Map([...profiles.keys()].map((template) => [template, [] as Template[]]));

	for (const [template, { calls }] of profiles) {
		const inner = calls.filter((callee) => profiles.has(callee));
		waiting.set(template, inner.length);
		for (const callee of inner) callers.get(callee)!.push(template);
	}

	const ready = [...profiles.keys()].filter((template) => waiting.get(template) === 0);
	const costs = new Map<Template, { size: number; depth: number }>();

	for (const template of ready) {
		const profile = profiles.get(template)!;
		const inner = profile.calls.flatMap((callee) => costs.get(callee) ?? []);
		const size = inner.reduce((sum, cost) => sum + cost.size, profile.size);
		const depth = inner.reduce((most, cost) => Math.max(most, cost.depth), 0) + 1;
		const copies = template.sites.length - (template.escapes ? 0 : 1);

		if (depth <= DEEPEST && (size <= SMALL || (size <= LARGEST && size * copies <= GROWTH))) {
			costs.set(template, { size, depth });
		}

		for (const caller of callers.get(template)!) {
			waiting.set(caller, waiting.get(caller)! - 1);
			if (waiting.get(caller) === 0) ready.push(caller);
		}
	}

	return new Map([...profiles].filter(([template]) => costs.has(template)));
}
