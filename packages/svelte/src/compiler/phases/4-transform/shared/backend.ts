import type * as ES from 'estree';
import type { Context, Tag } from '../../../../upstream/types.ts';

/** What the client and the server do differently in the visitors that they share. */
export interface Backend<State> {
	/** The state in which the definitions that are visited go to `state.init`. */
	defining(state: State): State;
	/** Where the definitions that are visited in `state` go. */
	definitions(state: State): ES.Statement[];
	/** Whether upstream repeats a boundary's `{@const}` tags in its snippets, outside async mode. */
	repeats_constants: boolean;
	/** The statement that was added last to the output. */
	last_statement(state: State): ES.Node;
	after_tag?(tag: Tag, context: Context<State>): void;
}
