// Who can be whose parent or earlier sibling. Listing the pairs would take quadratic space, so one
// element leads to another through waypoints, which many elements share.
import type { Element } from '../../../../upstream/types.ts';
import { branches_of, never_empty, type Part } from './blocks.ts';

export interface Vertex {
	/** `null` for a waypoint. */
	element: Element | null;
	/** Whether an element that the sheet does not style can be here. */
	unknown: boolean;
	/** The edges towards parents or earlier siblings. */
	backward: Vertex[];
	/** The same edges, seen from their other end. */
	forward: Vertex[];
}

/** The vertex of each element. */
export type Graph = Map<Element, Vertex>;

function vertex(element: Element | null, unknown = false): Vertex {
	return { element, unknown, backward: [], forward: [] };
}

function link(from: Vertex, to: Vertex): void {
	from.backward.push(to);
	to.forward.push(from);
}

function create_vertices(parts: Set<Part>, create: (part: Part) => Vertex): Map<Part, Vertex> {
	return new Map([...parts].map((part) => [part, create(part)]));
}

function by_element(vertices: Map<Part, Vertex>): Graph {
	const graph: Graph = new Map();
	for (const each of vertices.values()) if (each.element) graph.set(each.element, each);
	return graph;
}

export function parent_graph(parts: Set<Part>): Graph {
	const vertices = create_vertices(parts, (part) =>
		'element' in part ? vertex(part.element) : vertex(null, part.has_unknown_parent)
	);

	for (const [part, parent] of vertices) {
		for (const child of branches_of(part).flat()) link(vertices.get(child)!, parent);
	}
	return by_element(vertices);
}

/**
 * A path leaves the blocks around an element, and then enters those before it. It never leaves a
 * block that it has entered, so it cannot enter a template at one tag and come out at another.
 */
export function sibling_graph(parts: Set<Part>, adjacent: boolean): Graph {
	// `starts` lead to what comes before a part, and `ends` to the elements that it ends with.
	const starts = create_vertices(parts, (part) =>
		'element' in part ? vertex(part.element) : vertex(null, part.has_unknown_parent)
	);
	const ends = create_vertices(parts, (part) =>
		'element' in part ? starts.get(part)! : vertex(null, part.has_unknown_content)
	);

	/** Returns a waypoint that leads to the end of `part`, and past it to `earlier` if it may. */
	function append(earlier: Vertex | null, part: Part): Vertex {
		const waypoint = vertex(null);
		link(waypoint, ends.get(part)!);
		if (earlier && !(adjacent && never_empty(part))) link(waypoint, earlier);
		return waypoint;
	}

	for (const part of parts) {
		if ('element' in part) {
			link_branch(part.children, null);
			continue;
		}

		if (part.repeats) link(starts.get(part)!, ends.get(part)!);

		for (const branch of part.branches) {
			link_branch(branch, starts.get(part)!);
			const end = branch.reduce<Vertex | null>(append, null);
			if (end) link(ends.get(part)!, end);
		}
	}

	function link_branch(branch: Part[], before: Vertex | null): void {
		for (const part of branch) {
			if (before) link(starts.get(part)!, before);
			before = append(before, part);
		}
	}

	return by_element(starts);
}
