// Who can be whose parent or earlier sibling. Listing the pairs would take quadratic space, so one
// element leads to another through waypoints, which many elements share.
import type { Element } from '../../../../upstream/types.ts';
import { branches_of, never_empty, type Block, type RenderNode } from './blocks.ts';

export interface Vertex {
	/** `null` for a waypoint. */
	element: Element | null;
	/** The block that a waypoint enters or leaves. */
	block: Block | null;
	/** Whether an element that the sheet does not style can be here. */
	unknown: boolean;
	/** The edges towards parents or earlier siblings. */
	backward: Vertex[];
	/** The same edges, seen from their other end. */
	forward: Vertex[];
}

/** The vertex of each element. */
export type Graph = Map<Element, Vertex>;

function vertex(element: Element | null, block: Block | null = null, unknown = false): Vertex {
	return { element, block, unknown, backward: [], forward: [] };
}

function link(from: Vertex, to: Vertex): void {
	from.backward.push(to);
	to.forward.push(from);
}

function create_vertices(
	nodes: Set<RenderNode>,
	create: (node: RenderNode) => Vertex
): Map<RenderNode, Vertex> {
	return new Map([...nodes].map((node) => [node, create(node)]));
}

function by_element(vertices: Map<RenderNode, Vertex>): Graph {
	const graph: Graph = new Map();
	for (const each of vertices.values()) if (each.element) graph.set(each.element, each);
	return graph;
}

export function parent_graph(nodes: Set<RenderNode>): Graph {
	const vertices = create_vertices(nodes, (node) =>
		'element' in node ? vertex(node.element) : vertex(null, node, node.has_unknown_parent)
	);

	for (const [node, parent] of vertices) {
		for (const child of branches_of(node).flat()) link(vertices.get(child)!, parent);
	}
	return by_element(vertices);
}

/**
 * A path leaves the blocks around an element, and then enters those before it. It never leaves a
 * block that it has entered, so it cannot enter a template at one tag and come out at another.
 */
export function sibling_graph(nodes: Set<RenderNode>, adjacent: boolean): Graph {
	// `starts` lead to what comes before a node, and `ends` to the elements that it ends with.
	const starts = create_vertices(nodes, (node) =>
		'element' in node ? vertex(node.element) : vertex(null, node, node.has_unknown_parent)
	);
	const ends = create_vertices(nodes, (node) =>
		'element' in node ? starts.get(node)! : vertex(null, node, node.has_unknown_content)
	);

	/** Returns a waypoint that leads to the end of `node`, and past it to `earlier` if it may. */
	function append(earlier: Vertex | null, node: RenderNode): Vertex {
		const waypoint = vertex(null);
		link(waypoint, ends.get(node)!);
		if (earlier && !(adjacent && never_empty(node))) link(waypoint, earlier);
		return waypoint;
	}

	for (const node of nodes) {
		if ('element' in node) {
			link_branch(node.children, null);
			continue;
		}

		if (node.repeats) link(starts.get(node)!, ends.get(node)!);

		for (const branch of node.branches) {
			link_branch(branch, starts.get(node)!);
			const end = branch.reduce<Vertex | null>(append, null);
			if (end) link(ends.get(node)!, end);
		}
	}

	function link_branch(branch: RenderNode[], before: Vertex | null): void {
		for (const node of branch) {
			if (before) link(starts.get(node)!, before);
			before = append(before, node);
		}
	}

	return by_element(starts);
}
