import { Edits } from '#shared/edits';
import {
	isolated_around,
	type Analysis,
	type Binding,
	type Reference,
	type Scope,
	type Template,
	type Use
} from '../analysis.ts';
import type { Node } from '../ast.ts';
import { is_type_parameter } from '../generics.ts';
import { mode_of, type Mode } from '../mode.ts';
import { refuse } from '../refusal.ts';
import { Additions } from '../script.ts';
import { add_capture, access_of, with_types, type Captures } from './captures.ts';

/** What becomes one file: the host, or a template that moves out of it. */
export class OutputFile {
	edits: Edits;
	script = new Additions();
	/** The references in the file's text, and in the types that the file copies. */
	references: Reference[] = [];

	constructor(
		analysis: Analysis,
		readonly scope: Scope,
		readonly mode: Mode
	) {
		this.edits = new Edits(analysis.source.guarded);
	}
}

/** The file that a template moves to. */
export class Move extends OutputFile {
	template = this.scope.template!;
	/** The file's name, and the name that it is imported by. */
	filename = '';
	component = '';
	/** The outer variables that become props, and the name of each prop. */
	captures: Captures = new Map();
	keys = new Map<Binding, string>();
	/** `const Row = withProps(RowBase, …)`, for the uses that cannot pass the captures as props. */
	wrapper: Binding | undefined;
}

/** Decides what each template that moves must be given, and how each use gives it. */
export class Plan {
	host: OutputFile;
	module = new Additions();
	moves = new Map<Template, Move>();
	uses: Use[];
	/** The uses that go through a wrapper. */
	indirect = new Set<Use>();
	/** The names of imports and types that may have lost their last use. */
	maybe_unused = new Set<string>();
	/** What `<script module>` must now export, for the new files to import. */
	exports = new Set<string>();

	constructor(
		readonly analysis: Analysis,
		templates: Iterable<Template>,
		uses: Use[],
		project_runes: boolean | undefined
	) {
		this.host = new OutputFile(
			analysis,
			analysis.instance,
			mode_of(analysis, analysis.instance, project_runes)
		);
		for (const template of templates) {
			const { scope } = template;
			const mode = isolated_around(scope)
				? mode_of(analysis, scope, project_runes)
				: this.host.mode;
			this.moves.set(template, new Move(analysis, scope, mode));
		}
		this.uses = uses.filter(({ template }) => this.moves.has(template));

		for (const reference of analysis.references) {
			this.output_of(reference.scope).references.push(reference);
		}
		for (const move of this.moves.values()) {
			move.references = with_types(analysis, move.references, move.template);
		}
		this.#find_captures();
	}

	output_of(scope: Scope): OutputFile {
		const { template } = scope;
		if (!template) return this.host;
		return this.moves.get(template) ?? this.output_of(template.scope.parent!);
	}

	output_at(node: Node): OutputFile {
		return this.output_of(this.analysis.markup.get(node)!.scope);
	}

	/** The script that code in `scope` can draw on. */
	script_of(scope: Scope): Additions {
		return scope.isWithin(this.analysis.instance) ? this.output_of(scope).script : this.module;
	}

	move_of({ template }: Use): Move {
		return this.moves.get(template)!;
	}

	#find_captures(): void {
		const own = new Map([...this.moves.values()].map((move) => [move, this.#own_captures(move)]));

		// A wrapper must see what its template captures, also through the templates that it renders.
		this.#propagate(own);
		const wrapper_scopes = new Map(
			[...own.keys()].map((move) => [move, this.#wrapper_scope(move)])
		);

		// Going through a wrapper changes what the caller captures, so repeat until none is left.
		for (;;) {
			const blocked = this.uses.filter((use) => !this.indirect.has(use) && !this.#is_direct(use));
			if (blocked.length === 0) return;

			for (const use of blocked) {
				const move = this.move_of(use);
				this.indirect.add(use);
				move.wrapper ??= this.#wrapper(move, wrapper_scopes.get(move)!);
				if (!use.scope.isWithin(move.wrapper.scope)) {
					const reason = `\`${move.template.name}\` is passed as a prop, but uses a name that exists only inside that component's tag`;
					refuse(
						this.analysis.source,
						move.template.node.start,
						`${reason}. Pass that name to the template as a prop`
					);
				}
			}
			this.#propagate(own);
		}
	}

	#own_captures(move: Move): Captures {
		const captures: Captures = new Map();
		for (const reference of move.references) {
			const { binding } = reference;
			if (!binding || binding.template || binding.scope.isWithin(move.scope)) continue;
			if (is_type_parameter(this.analysis, binding)) continue;

			const access = access_of(binding, this.analysis, move.mode.runes);
			if (access === 'prop') add_capture(captures, binding, reference.write);
		}
		return captures;
	}

	/** Whoever renders a template, or declares its wrapper, needs what that template needs. */
	#propagate(own: Map<Move, Captures>): void {
		for (const [move, captures] of own) move.captures = new Map(captures);

		for (let changed = true; changed;) {
			changed = false;
			const need = (scope: Scope, captures: Captures): void => {
				const output = this.output_of(scope);
				if (!(output instanceof Move)) return;
				for (const [binding, write] of captures) {
					if (binding.scope.isWithin(output.scope)) continue;
					if (add_capture(output.captures, binding, write)) changed = true;
				}
			};

			for (const use of this.uses) {
				const { wrapper, captures } = this.move_of(use);
				need(use.scope, this.indirect.has(use) ? new Map([[wrapper!, null]]) : captures);
			}
			for (const { wrapper, captures } of this.moves.values()) {
				if (wrapper) need(wrapper.scope, captures);
			}
		}
	}

	#wrapper_scope({ template, captures }: Move): Scope {
		const { module, instance } = this.analysis;
		const scopes = [...captures.keys()].map(({ scope }) => scope);
		const deepest = scopes.reduce((a, b) => (b.isWithin(a) ? b : a), module);

		// Only a hoisted template can be used in `<script module>`, and so are its snippets.
		const in_module =
			template.node.exported ||
			template.binding?.references.some(({ scope }) => !scope.isWithin(instance));
		return in_module ? module : deepest;
	}

	#is_direct(use: Use): boolean {
		const { captures } = this.move_of(use);
		if (use.kind !== 'tag') return captures.size === 0;

		return [...captures.keys()].every((binding) =>
			binding.template
				? use.scope.isWithin(binding.scope)
				: use.scope.find(binding.name) === binding
		);
	}

	#wrapper({ template }: Move, scope: Scope): Binding {
		return {
			name: '',
			kind: 'const',
			scope,
			declaration: template.node,
			declarator: null,
			id: null,
			template,
			exported: null,
			references: []
		};
	}
}
