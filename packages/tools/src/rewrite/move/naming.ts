import { basename, dirname, join } from 'node:path';
import { declared_in, used_names, type Analysis, type Template, type Use } from '../analysis.ts';
import { reserve_name, component_name, free_name, pascal_case } from '../names.ts';
import { refuse } from '../refusal.ts';
import type { Move, Plan } from './plan.ts';

export interface Naming {
	/** Whether a path is taken. */
	exists: (path: string) => boolean;
	/** A template whose file must have exactly this name. Others take the nearest free one. */
	exact?: { template: Template; name: string };
}

/** Props that mean something to Svelte. */
const RESERVED = ['children', 'slot', '__proto__'];

/** Names files, imports, wrappers and props, and returns all names that are now taken. */
export function assign_names(plan: Plan, { exists, exact }: Naming): Set<string> {
	const { analysis, moves } = plan;
	const { source } = analysis;

	// A template's own name is free for its import, unless something else has it too.
	const others = analysis.bindings.filter(({ template }) => !template || !moves.has(template));
	const unresolved = analysis.references.filter(({ binding }) => !binding);
	const taken = used_names({ bindings: others, references: unresolved });

	// Some file systems ignore case.
	const files = new Set([basename(source.path).toLowerCase()]);
	const is_taken = (name: string): boolean =>
		files.has(`${name}.svelte`.toLowerCase()) ||
		exists(join(dirname(source.path), `${name}.svelte`));

	const rank = ({ template }: Move) =>
		template === exact?.template ? 0 : template.binding ? 1 : 2;
	for (const move of [...moves.values()].sort((a, b) => rank(a) - rank(b))) {
		const is_exact = move.template === exact?.template;
		const wanted = is_exact ? exact.name : default_name(move.template);

		let file = wanted;
		if (is_taken(file) && is_exact) {
			const reason = `${file}.svelte exists already. Choose another name with \`--as\``;
			refuse(source, move.template.node.start, reason);
		} else if (is_taken(file)) {
			const host = pascal_case(basename(source.path, '.svelte'));
			file = free_name(host + (move.template.node.action ? pascal_case(wanted) : wanted), is_taken);
		}
		move.filename = `${file}.svelte`;
		files.add(move.filename.toLowerCase());

		if (move.wrapper) move.wrapper.name = reserve_name(wanted, taken);
		move.component = reserve_name(move.wrapper ? `${wanted}Base` : wanted, taken);
	}

	const uses = new Map<Template, Use[]>([...moves.keys()].map((template) => [template, []]));
	for (const use of plan.uses) uses.get(use.template)!.push(use);
	for (const move of moves.values()) assign_keys(analysis, move, uses.get(move.template)!);

	return taken;
}

export function default_name({ name, binding, node }: Template): string {
	const bound = node.attributes.find((each) => each.type === 'BindDirective')?.expression;
	const fallback = bound?.type === 'Identifier' ? bound.name : 'Template';
	return binding?.name ?? component_name(name ?? fallback);
}

/** A capture's prop has the variable's name, unless a caller could mean its own prop by that. */
function assign_keys(analysis: Analysis, move: Move, uses: Use[]): void {
	const { props, scope, takesAnyProp } = move.template;
	const exports = declared_in(analysis, scope).flatMap(({ exported }) => exported ?? []);
	const keys = [...props.map(({ name }) => name), ...exports];
	const attributes = uses.flatMap((use) => (use.kind === 'tag' ? use.tag.node.attributes : []));
	const snippets = uses
		.flatMap((use) => (use.kind === 'tag' ? use.tag.node.fragment.nodes : []))
		.map((node) => {
			if (node.type === 'SnippetBlock') return node.expression.name;
			return (node.type === 'InlineTemplate' && node.id?.name) || '';
		});
	const passed = attributes.map((each) => ('name' in each ? each.name : ''));
	const taken = new Set([...RESERVED, ...keys, ...passed, ...snippets]);

	const unknown = move.wrapper || attributes.some(({ type }) => type === 'SpreadAttribute');
	for (const binding of move.captures.keys()) {
		const { name } = binding;
		const clashes = taken.has(name) || (takesAnyProp && unknown);
		move.keys.set(binding, reserve_name(clashes ? `host${pascal_case(name)}` : name, taken));
	}
}
