// Stock Svelte keeps a `bind:group` within one component, and a template's can span its instances.
// So each input of such a group binds to a stand-in, which finds the other inputs in the page:
// `{const group = shareGroup(() => picked, …)}<input bind:group={group.value} {@attach group.attach} />`
import type { Analysis } from 'svelte/compiler';
import { references_in, used_names } from '../analysis.ts';
import { span } from '../ast.ts';
import { free_name, reserve_name } from '../names.ts';
import { add_attributes, insert_before } from '../tags.ts';
import type { Helpers } from './helpers.ts';
import { Move, type Plan } from './plan.ts';

export function share_groups(plan: Plan, helpers: Helpers): void {
	const groups = plan.analysis.findSharedGroups();
	for (const input of groups.filter((group) => group.some((each) => leaves(plan, each))).flat()) {
		bind_to_stand_in(plan, helpers, input);
	}
}

/** Whether an input moves to a file that does not hold the group's variable. */
function leaves(plan: Plan, { element, directive }: Analysis.GroupInput): boolean {
	const output = plan.output_at(element);
	const [{ binding }] = references_in(plan.analysis, directive);
	if (!(output instanceof Move)) return false;
	return !binding || binding.kind === 'import' || !binding.scope.isWithin(output.scope);
}

function bind_to_stand_in(plan: Plan, helpers: Helpers, input: Analysis.GroupInput): void {
	const { analysis } = plan;
	const { element, directive } = input;
	const { edits, mode } = plan.output_at(element);

	const place = edits.slice(span(directive.expression));
	const in_place = used_names({ bindings: [], references: references_in(analysis, directive) });
	const next = free_name('next', (name) => in_place.has(name));
	const helper = helpers.use_at('shareGroup', analysis.markup.get(element)!.scope);
	const group = reserve_name('group', helpers.taken);
	const declaration = `${group} = ${helper}(() => ${place}, (${next}) => { ${place} = ${next}; })`;

	edits.replace(directive, `bind:group={${group}.value}`);
	add_attributes(analysis.source, edits, element, [`{@attach ${group}.attach}`]);

	if (mode.runes) {
		insert_before(analysis.source, edits, element, `{const ${declaration}}`);
	} else {
		// Legacy mode has only `{@const}`, which needs a block around it.
		edits.insert(element.start, `{#if true}{@const ${declaration}}`);
		edits.insert(element.end, '{/if}');
	}
}
