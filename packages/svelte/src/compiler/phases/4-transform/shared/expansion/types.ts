import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { Context, Node, Visitors } from '../../../../../upstream/types.ts';
import type { Expansion, Template } from '../../../../model.ts';

/** One expansion while it is compiled. A tag in a template is compiled once for each copy of that. */
export interface ExpandedTag<State = unknown> {
	expansion: Expansion;
	/** The content of its joined slots, with the state and the path that it has in a call. */
	contents: Map<string, { fragment: AST.Fragment; state: State; path: Node[] }>;
}

/** The object that a call would pass, by key. */
export type Props = Map<string, { value: ES.Expression; is_getter: boolean; setter?: ES.Property }>;

/** A body that reads its props one by one, where it declared them from the whole object. */
export interface UnpackedBody {
	body: ES.BlockStatement;
	/** Runs if nothing else needs the object, and so this body is the one that is used. */
	accept?(): void;
}

/**
 * Markup that is a function in a call, and that expansion joins to the markup around it: a template's
 * body, a slot's content or its fallback.
 */
export interface JoinedFragment<State> {
	nodes: Node[];
	/** Where its DOM nodes go. Without one, it is alone in a block and keeps its own HTML. */
	cursor: Cursor<State> | null;
	/** Whether it calls `$props.id()`, for which the server writes a comment ahead of it. */
	has_id?: boolean;
}

/** The end of a list of DOM nodes, to which the caller and its joined fragments add in turn. */
export interface Cursor<State> {
	/** Whether text that came next would merge with the text before it. */
	after_text: boolean;
	is_empty: boolean;
	/** Compiles one DOM node: a run of text and expressions, or any other node by itself. */
	add(nodes: Node[], context: Context<State>): void;
	add_comment(state: State): void;
	/** Moves hydration to the comment with an id. `$.props_id()` reads it, and moves on to the next node. */
	reach_id?(state: State): void;
	close(state: State): void;
}

/** Stands for the children of a joined fragment, or for a list of children that holds one. */
export interface JoinedNodes {
	type: 'JoinedNodes';
	/** A function, so that no walk enters it. */
	nodes: () => Node[];
	/** Whether they are the children of a joined fragment. */
	is_joined: boolean;
	in_element: boolean;
	/** On the client, the way to the first DOM node. */
	first?: (is_text: boolean) => ES.Expression;
}

/** Code of the caller inside the body of `owner`: a list of statements, or one expression. */
export interface CallerStatement {
	type: 'CallerStatement';
	owner: ExpandedTag;
	body: Node[];
}

/** What client and server do differently. */
export interface ExpansionBackend<State> {
	/** The whole table, with ours in it. */
	visitors(): Visitors<State>;
	/** The statements of the call that `compile` generates. The call itself is the last. */
	call(state: State, compile: (state: State) => void): ES.Statement[];
	/** The statements of the template's function. `render` compiles its markup. */
	body(
		template: Template,
		context: Context<State>,
		render: (state: State) => ES.Statement[]
	): ES.Statement[];
	unpack_props(body: ES.BlockStatement, props: Props, tag: ExpandedTag, state: State): UnpackedBody;
	/** Simplifies the statements of an expansion, now that its props and content are in place. */
	simplify(statements: ES.Statement[], tag: ExpandedTag, state: State): ES.Statement[];
	cursor(node: JoinedNodes, state: State): Cursor<State>;
	emit(statements: ES.Statement[], state: State): void;
}
