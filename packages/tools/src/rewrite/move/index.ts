import { basename, dirname, join } from 'node:path';
import { contains, span } from '../ast.ts';
import type { Analysis, Template, Use } from '../analysis.ts';
import type { TextChange } from '../change.ts';
import { prune } from '../imports.ts';
import { refuse } from '../refusal.ts';
import { unguard } from '../source.ts';
import { check_input, find_new_error, try_compile } from '../verify.ts';
import { AnyAlias } from './any.ts';
import { Callers } from './callers.ts';
import { caveats_of } from './caveats.ts';
import { keep_context } from './context.ts';
import { print_component, print_host, remove_definition } from './files.ts';
import { share_groups } from './groups.ts';
import { Helpers } from './helpers.ts';
import { check_limits } from './limits.ts';
import { assign_names, type Naming } from './naming.ts';
import { Move, Plan, type OutputFile } from './plan.ts';
import { share_styles } from './styles/index.ts';
import type { Infer } from './types.ts';
import { silence_warnings } from './warnings.ts';

export interface ProjectOptions {
	/** The project's `compilerOptions.runes` for this file. */
	runes?: boolean;
	/** Whether each new file has to state its mode, because the project would give it another. */
	states_mode?: boolean;
	/** Whether the project's ESLint reports the type `any`. */
	bans_any?: boolean;
	/** Asks TypeScript for the type of a variable. */
	infer?: Infer;
}

export interface MoveOptions extends Naming, ProjectOptions {}

/**
 * Gives each of `templates` a file beside its host, and with them each template that they use.
 * Returns the host, whose text was `before`, and then the new files.
 */
export function move_templates(
	analysis: Analysis,
	before: string,
	templates: Template[],
	options: MoveOptions
): TextChange[] {
	const { source } = analysis;
	const input = check_input(source, options.runes);
	const uses = uses_to_rewrite(analysis);

	const moved = new Set(templates);
	if (moved.size < analysis.templates.length) {
		for (const { scope, node } of moved) {
			for (const use of uses) {
				if (use.scope.isWithin(scope) && !contains(node, use.template.node))
					moved.add(use.template);
			}
		}
	}

	const in_order = analysis.templates.filter((template) => moved.has(template));
	const plan = new Plan(analysis, in_order, uses, options.runes);
	const moves = [...plan.moves.values()];
	check_limits(plan);
	const taken = assign_names(plan, options);
	const any = new AnyAlias(!!options.bans_any, taken);

	const helpers = new Helpers(plan, taken, any);
	new Callers(plan, helpers).rewrite();
	share_groups(plan, helpers);
	const styles = share_styles(plan, input.warnings);
	for (const move of moves) remove_definition(plan, move);

	const components = moves.map((move) =>
		print_component(plan, move, styles.get(move) ?? '', { ...options, taken, any })
	);

	function finish(output: OutputFile, path: string, printed: string): string {
		const template = output instanceof Move ? output.template : undefined;
		const loses_code = !template || template.node.instance;
		const code = loses_code ? prune(path, unguard(printed), plan.maybe_unused) : unguard(printed);
		const text = keep_context(plan, output, code, options.runes);

		const error = find_new_error(path, text, options.runes, input);
		if (error) {
			const reason = `once this template is moved, ${basename(path)} would not compile: ${error}. Rename or move what that error names`;
			refuse(source, (template ?? templates[0]).node.start, reason);
		}

		const after = try_compile(path, text, options.runes).warnings;
		const before = input.warnings;
		return source.restore(silence_warnings(plan, output, text, { before, after }));
	}

	const created = moves.map((move, i) => {
		const path = join(dirname(source.path), move.filename);
		const after = finish(move, path, components[i]);
		return { path, before: null, after, caveats: caveats_of(plan, move) };
	});
	const after = finish(plan.host, source.path, print_host(plan));
	return [{ path: source.path, before, after }, ...created];
}

/** Tags come first and in source order, which is the order that their imports get. */
function uses_to_rewrite({ templates, tags, module }: Analysis): Use[] {
	const uses = templates
		.flatMap((template) => template.uses)
		.map((use) => (use.kind === 'export' ? { ...use, scope: module } : use));

	// A lookup that can reach nothing throws, and the error still lists the names in scope.
	for (const tag of tags.filter(({ lookup }) => lookup?.length === 0)) {
		for (const template of tag.visible.values()) {
			uses.push({ kind: 'lookup', ...span(tag.node), scope: tag.scope, template, tag });
		}
	}

	const in_tags = uses.filter((use) => 'tag' in use).sort((a, b) => a.start - b.start);
	return [...in_tags, ...uses.filter((use) => !('tag' in use))];
}
