import type { Vertex } from './graph.ts';

export interface SearchOptions {
	direction: 'backward' | 'forward';
	/** Whether a path goes on past an element, as it does from a parent to all ancestors. */
	transitive: boolean;
	test(vertex: Vertex): boolean;
}

/**
 * Returns a function that tells whether a vertex leads to one that passes `test`. It tests all that
 * it can reach, because testing marks elements, but over all of its calls none twice.
 */
export function create_search({
	direction,
	transitive,
	test
}: SearchOptions): (start: Vertex) => boolean {
	const opposite = direction === 'backward' ? 'forward' : 'backward';
	const results = new Map<Vertex, boolean>();
	const is_open = ({ element }: Vertex): boolean => transitive || !element;

	return (start) => {
		const fresh = new Set(start[direction].filter((vertex) => !results.has(vertex)));
		const passing = new Set<Vertex>();

		for (const vertex of fresh) {
			if (test(vertex)) passing.add(vertex);
			if (!is_open(vertex)) continue;

			for (const next of vertex[direction]) {
				if (!results.has(next)) fresh.add(next);
				else if (results.get(next)) passing.add(vertex);
			}
		}

		// Recursion makes cycles, so the results spread back only once all vertices are known.
		for (const vertex of passing) {
			for (const previous of vertex[opposite]) {
				if (fresh.has(previous) && is_open(previous)) passing.add(previous);
			}
		}

		for (const vertex of fresh) results.set(vertex, passing.has(vertex));
		return start[direction].some((vertex) => results.get(vertex));
	};
}
