import { MigrationError } from 'upstream/migrate/index.js';
import { regex_valid_component_name } from 'upstream/phases/1-parse/state/element.js';
import type { Analysis, Context, Node, Table, Walk } from '../upstream/types.ts';
import type { Template } from './model.ts';
import { template_of } from './utils/markup.ts';
import { free_variables } from './utils/scope.ts';

interface State {
	analysis: Analysis;
}

/**
 * Upstream would turn a template's slots and forwarded events into the host's, and a string `this`
 * into a component. All of them work in runes mode as they are, so we migrate around them.
 */
export function walk_migration(
	walk: Walk<State>,
	ast: Node,
	state: State,
	visitors: Table<State>
): Node {
	const { unit } = state.analysis;
	if (!unit || ast.type !== 'Fragment') return walk(ast, state, visitors);

	if (
		unit.templates.some((t) => !t.isolated && (t.analysis.uses_props || t.analysis.uses_rest_props))
	) {
		throw new MigrationError(
			'a template uses `$$props` or `$$restProps`. Declare its props with `$props()` and try again.'
		);
	}

	// The selectors that upstream migrates are the host's.
	state.analysis.css.ast = unit.css;

	// The host's slots become variables of their own name, which a lowercase template does not declare.
	for (const { id, name } of unit.file.templates) {
		if (id.name === name && !regex_valid_component_name.test(name))
			unit.file.scope_root.conflicts.delete(name);
	}

	const migrate_reads = ({ node, scope }: Template): void => {
		const names = new Set(free_variables(scope).map(({ name }) => name));
		names.delete('$$slots');

		walk(node.body, state, {
			Identifier(id, context) {
				if (names.has(id.name)) visitors.Identifier(id, context);
			}
		});
	};

	const keep = (node: Node, context: Context<State>): void => void context.next();

	walk(ast, state, {
		...visitors,
		SnippetBlock(node, context) {
			const template = template_of(node);
			if (template) migrate_reads(template);
			else (visitors.SnippetBlock ?? keep)(node, context);
		},
		SvelteComponent(node, context) {
			(node.metadata.names ? keep : visitors.SvelteComponent)(node, context);
		}
	});

	return ast;
}
