import type { AST } from 'svelte/compiler';
import type { Binding, Node, Position, Scope } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import type { Template, Unit } from '../../model.ts';
import { free_variables, is_callable, is_module_level, top_scope } from '../../utils/scope.ts';
import { is_module_store, take_over_stores } from './stores.ts';
import { module_reference } from './uses.ts';

/** A use of the host's instance. */
interface Capture {
	name: string;
	node: Position;
}

export function refuse_capture(
	template: Template,
	kind: string,
	name: string,
	at: Position
): never {
	const owner = 'an instance of its host';
	const fix = 'move it to `<script module>`';
	e.inline_template_capture(at, template.name ?? '<svelte:template>', kind, name, owner, fix);
}

type CanHoist = (scope: Scope, scopes: Map<Node, Scope>, visited?: Set<Binding>) => boolean;

/** Lets upstream take the templates that a snippet uses to be hoisted. `hoist` corrects that later. */
export function can_hoist_snippet(
	upstream: CanHoist,
	...[scope, scopes, visited]: Parameters<CanHoist>
): boolean {
	return scope.template !== undefined || upstream(scope, scopes, visited);
}

/** For each top-level template, snippet and lookup that needs an instance, one reason why. */
function find_captures(unit: Unit, callables: Set<Binding>): Map<Binding, Capture> {
	const captures = new Map<Binding, Capture>();
	const dependents = new Map([...callables].map((binding) => [binding, [] as Binding[]]));

	for (const callable of callables) {
		const { template, lookup } = callable;
		const node = callable.initial as AST.SnippetBlock;

		for (const use of free_variables(unit.markup.scopes.get(node)!)) {
			const { binding } = use;
			if (!binding || captures.has(callable)) continue;

			if (callables.has(binding)) {
				dependents.get(binding)!.push(callable);
			} else {
				const is_shared = is_module_level(binding) || (template && is_module_store(binding));
				if (!is_shared || binding.blocker) captures.set(callable, use as Capture);
			}
		}

		if (template?.host_call) {
			captures.set(callable, { name: '$host()', node: template.host_call as Position });
		} else if (!template && !lookup && !node.metadata.can_hoist && !captures.has(callable)) {
			captures.set(callable, { name: callable.node.name, node: callable.node });
		}
	}

	for (const [callable, capture] of captures) {
		for (const dependent of dependents.get(callable)!) {
			if (!captures.has(dependent)) captures.set(dependent, capture);
		}
	}
	return captures;
}

/** Decides which functions exist once, at module level, and checks those that have to. */
export function hoist(unit: Unit): void {
	const callables = new Set([...top_scope(unit).declarations.values()].filter(is_callable));
	const captures = find_captures(unit, callables);

	for (const callable of callables) {
		const hoisted = !captures.has(callable);
		const ours = callable.template ?? callable.lookup;

		if (ours) {
			ours.hoisted = hoisted;
			if (hoisted && callable.template) take_over_stores(callable.template);
		} else if (!hoisted) {
			// Upstream judged this snippet without knowing which templates need an instance.
			const { metadata } = callable.initial as AST.SnippetBlock;
			if (metadata.can_hoist) unit.module.scope.declarations.delete(callable.node.name);
			metadata.can_hoist = false;
		}
	}

	for (const template of unit.templates) {
		const capture = captures.get(template.binding);
		const reference = capture && module_reference(template);

		if (reference) {
			const exported = reference.path.at(-1)?.type === 'ExportSpecifier';
			const kind = exported ? 'exported' : 'used in `<script module>`';
			refuse_capture(template, kind, capture.name, capture.node);
		}

		for (const { binding, node } of template.isolated?.outer_uses ?? []) {
			const capture = captures.get(binding);
			if (!capture) continue;

			const name = binding.template?.name ?? binding.node.name;
			const through = name === capture.name ? name : `${name}\` and through it \`${capture.name}`;
			refuse_capture(template, 'isolated', through, node as Position);
		}
	}
}
