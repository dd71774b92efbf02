import 'estree';

declare module 'estree' {
	// Acorn gives offsets to the nodes that it parses. Generated nodes have none.
	interface BaseNodeWithoutComments {
		start?: number;
		end?: number;
	}
}
