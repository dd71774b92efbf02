// Answers from the graph that the compiler matches selectors with.
import type { Analysis } from 'svelte/compiler';
import type { Unit } from '../model.ts';
import { parent_graph, sibling_graph, type Graph } from '../phases/2-analyze/css/graph.ts';
import { copy_styled_markup } from '../phases/2-analyze/css/markup.ts';
import { build_render_tree } from '../phases/2-analyze/css/render-tree.ts';
import type { Compiled } from './compiled.ts';

/** The compiler works on another tree than the one as written, so offsets identify the nodes. */
export function create_relatives(
	markup: Analysis['markup'],
	compiled: Compiled
): Analysis['relatives'] {
	let written: Map<number, Analysis.Element> | undefined;
	const graphs = new Map<string, ReturnType<typeof vertices_by_start>>();

	return (element, combinator, without = []) => {
		const units = compiled()?.units;
		if (!units) return null;

		const step = combinator === '+' || combinator === '~' ? combinator : '>';
		if (!graphs.has(step)) graphs.set(step, vertices_by_start(units, step));
		written ??= new Map(
			([...markup.keys()] as Analysis.Element[]).map((node) => [node.start, node])
		);

		// An action that leaves its file is in no graph.
		const start = graphs.get(step)!.get(element.start);
		const result = { elements: [] as Analysis.Element[], open: !start || step !== '>' };
		const skipped = new Set(without.map((template) => template.start));
		const reached = new Set(start?.backward);

		for (const { element: relative, block, backward } of reached) {
			if (block?.template && skipped.has(block.template.node.start)) continue;
			if (block?.passed_to && !skipped.has(block.passed_to.node.start)) continue;
			if (block?.leaves_unit) result.open = true;
			if (relative) result.elements.push(written.get(relative.start)!);
			if (!relative || combinator === ' ') for (const next of backward) reached.add(next);
		}

		result.elements.sort((a, b) => a.start - b.start);
		return result;
	};
}

function vertices_by_start(units: Unit[], combinator: string) {
	const graphs = units.map((unit): Graph => {
		const nodes = build_render_tree(unit, null, copy_styled_markup(unit, null).templates);
		return combinator === '>' ? parent_graph(nodes) : sibling_graph(nodes, combinator === '+');
	});
	return new Map(graphs.flatMap((graph) => [...graph].map(([{ start }, each]) => [start, each])));
}
