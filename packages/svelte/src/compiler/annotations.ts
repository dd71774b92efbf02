// The fields that we put on upstream's internal objects.
import type * as ES from 'estree';
import type { Lookup, Template, Unit } from './model.ts';
import type {
	Cursor,
	ExpandedTag,
	CallerStatement,
	JoinedFragment,
	JoinedNodes
} from './phases/4-transform/shared/expansion/types.ts';
import type { Session } from './phases/1-parse/session.ts';

declare module '../upstream/types.ts' {
	interface Nodes {
		expansion: JoinedNodes | CallerStatement;
	}

	interface Parser {
		/** `null` if the source cannot hold a template. */
		session?: Session | null;
	}

	interface Binding {
		template?: Template;
		lookup?: Lookup;
		/** Whether it belongs to the unit around an isolated template. */
		is_outer?: true;
		/** Whether it is a module's variable that hot updates share through an accessor. */
		has_accessor?: true;
	}

	interface ScopeRoot {
		/** Whether a faulty declaration is no error, as for `analyze`. */
		tolerant?: true;
		extend_visitors?: (upstream: Table<ScopeState>) => Visitors<ScopeState>;
	}

	interface Scope {
		/** The template whose props this scope declares. */
		template?: Template;
	}

	interface Options {
		/** The options before the host's `<svelte:options>` was applied. */
		given?: Options;
	}

	interface Analysis {
		unit?: Unit;
		/** The template whose view of the analysis this is. */
		owner?: Template;
		/** The name under which templates inside this component read its props. */
		props_alias?: ES.Identifier;
		/** The function that gives them its checker for writes to props. */
		validator_alias?: ES.Identifier;
		/** The function through which they make it render again on the server. */
		unsettle?: ES.Identifier;
		/** Finished code that upstream is only to wrap in a component function. */
		finished?: {
			script: ES.Statement[];
			markup: ES.Statement[];
			/** How the client reads the variables that hold its stores. */
			transform?: ClientState['transform'];
		};
	}

	interface ClientState {
		/** How a template's subscriptions, which are set up outside its body, read its variables. */
		script_transform?: ClientState['transform'];
	}

	interface TransformState {
		/** The expansion whose body is being compiled. */
		tag?: ExpandedTag<this>;
		joined?: JoinedFragment<this>;
		cursor?: Cursor<this>;
	}
}
