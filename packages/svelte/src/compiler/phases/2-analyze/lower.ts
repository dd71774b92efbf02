// Upstream treats snippets specially in scopes, whitespace, namespaces and hydration, and a template
// needs the same. So while we compile, a `SnippetBlock` stands in for each definition.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { create_fragment, ExpressionMetadata, is_component_node } from 'upstream/phases/nodes.js';
import { ScopeRoot } from 'upstream/phases/scope.js';
import { locator } from 'upstream/state.js';
import type { Node } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { Template, Unit, type File, type Names } from '../../model.ts';
import { id_at } from '../../utils/identifier.ts';
import { fragments_of } from '../../utils/markup.ts';
import { has_action_script } from '../1-parse/action-script.ts';
import { with_exports } from './exports.ts';
import { lower_props } from './props.ts';

interface LowerState {
	unit: Unit;
	owner: Template | null;
	names: Names | null;
	keys: Map<string, number>;
}

export function lower(root: AST.Root, source: string, scope_root = new ScopeRoot()): Unit {
	const file: File = {
		source,
		scope_root,
		has_ignores: source.includes('svelte-ignore'),
		templates: [],
		units: [],
		classes: new Set(),
		calls: new Set(),
		group_bindings: [],
		module_groups: new Map(),
		fresh_names: new Set()
	};
	return lower_unit(file, root, null, new Map());
}

function empty_script(context: AST.Script['context']): AST.Script {
	const content: ES.Program = {
		type: 'Program',
		sourceType: 'module',
		start: -1,
		end: -1,
		body: []
	};
	return { type: 'Script', start: -1, end: -1, context, content, attributes: [] };
}

function lower_unit(
	file: File,
	root: AST.Root,
	template: Template | null,
	keys: Map<string, number>
): Unit {
	const script = root.module ?? empty_script('module');
	const module = file.scope_root.tolerant ? script : with_exports(script, root.fragment);
	const instance = root.instance ?? empty_script('default');
	const is_action = template ? template.definition.action : has_action_script(root);
	const unit = new Unit(file, { ...root, module, instance }, template, is_action);

	file.units.push(unit);
	lower_fragment(root.fragment, null, { unit, owner: null, names: template?.names ?? null, keys });
	return unit;
}

function lower_fragment(fragment: AST.Fragment, parent: Node | null, outer: LowerState): void {
	const definitions = fragment.nodes.filter((node) => node.type === 'InlineTemplate');
	const state = definitions.length > 0 ? define(definitions, parent, outer) : outer;
	fragment.metadata.names = state.names;

	let next = 0;
	fragment.nodes.forEach((node, i, nodes) => {
		if (node.type === 'InlineTemplate') {
			nodes[i] = lower_template(state.names!.definitions[next++], state);
			return;
		}

		for (const child of fragments_of(node)) lower_fragment(child, node, state);

		if (is_component_node(node)) node.metadata.names = state.names ?? undefined;

		if (node.type === 'SvelteSelf' && state.owner) {
			const expression = new ExpressionMetadata();
			Object.assign(node.metadata, { callee: state.owner, expression, is_self: true });
		}
	});
}

function define(
	definitions: AST.InlineTemplate[],
	parent: Node | null,
	outer: LowerState
): LowerState {
	const { unit, owner, keys } = outer;
	const names: Names = {
		parent: outer.names,
		unit,
		definitions: [],
		templates: new Map(),
		lookups: new Map()
	};

	for (const definition of definitions) {
		const name = definition.id?.name ?? null;
		const { start, end } = definition.id ?? definition;
		const id = id_at(name ?? '', { start, end }, { start: locator(start), end: locator(end) });

		if (name !== null && names.templates.has(name) && !unit.file.scope_root.tolerant) {
			e.inline_template_duplicate(id, name);
		}

		const path = `${(owner ?? unit.template)?.key ?? ''}/${name ?? ''}`;
		const earlier = keys.get(path) ?? 0;
		const key = earlier === 0 ? path : `${path}#${earlier}`;
		keys.set(path, earlier + 1);

		const node: AST.SnippetBlock = {
			type: 'SnippetBlock',
			start: definition.start,
			end: definition.end,
			expression: id,
			parameters: [],
			body: definition.isolated ? create_fragment() : definition.fragment,
			metadata: { can_hoist: false, sites: new Set() }
		};

		const template = new Template(definition, node, key, {
			unit,
			parent: owner,
			names,
			holder: parent
		});
		node.metadata.template = template;

		owner?.children.push(template);
		names.definitions.push(template);
		if (name !== null) names.templates.set(name, template);
	}

	return { ...outer, names };
}

function lower_template(template: Template, state: LowerState): AST.SnippetBlock {
	const { definition, unit } = template;
	const { start, end, fragment, isolated, css, instance, options } = definition;

	unit.templates.push(template);
	unit.file.templates.push(template);

	if (isolated) {
		const root = { ...unit.root, start, end, fragment, css, instance, options, module: null };
		template.isolated = lower_unit(unit.file, root, template, state.keys);
	} else {
		lower_fragment(fragment, definition, { ...state, owner: template });
		lower_props(template);
	}

	return template.node;
}
