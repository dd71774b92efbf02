import type { AST } from 'svelte/compiler';
import { find_attribute, is_element, is_tag, span, type Node } from '../ast.ts';
import { is_component_name } from '../names.ts';
import { JavaScriptWalker } from './javascript.ts';
import { Scope, type Template } from './model.ts';

/** Collects the scopes, templates and references of a whole file. */
export class MarkupWalker extends JavaScriptWalker {
	script(script: AST.Script | null, scope: Scope): void {
		if (!script) return;
		this.visit(script.content, script, scope);

		// `$: double = …` declares what it assigns to, unless something else does.
		for (const node of script.content.body) {
			if (node.type !== 'LabeledStatement' || node.label.name !== '$') continue;
			const assignment = node.body.type === 'ExpressionStatement' && node.body.expression;
			if (!assignment || assignment.type !== 'AssignmentExpression') continue;

			const { start, end } = span(assignment.left);
			for (const { name, write, start: at } of this.analysis.references) {
				if (write !== 'assign' || at < start || at >= end || name.startsWith('$')) continue;
				if (!scope.find(name)) this.bind(name, scope, { kind: 'let', declaration: node });
			}
		}
	}

	fragment(
		fragment: AST.Fragment | null | undefined,
		parent: Node | undefined,
		scope: Scope
	): void {
		if (!fragment) return;
		scope.fragment = fragment;
		for (const node of fragment.nodes) this.#node(node, parent, scope);
	}

	#node(node: AST.Fragment['nodes'][number], parent: Node | undefined, scope: Scope): void {
		this.analysis.markup.set(node, { scope, parent });
		const block = (fragment: AST.Fragment | null | undefined, ...patterns: (Node | null)[]) => {
			const inner = new Scope(scope);
			const kind = node.type === 'EachBlock' ? 'item' : 'local';
			for (const pattern of patterns) this.declare(pattern, inner, { kind, declaration: node });
			this.fragment(fragment, node, inner);
			return inner;
		};

		switch (node.type) {
			case 'Text':
			case 'Comment':
				return;

			case 'InlineTemplate':
				return this.#template(node, scope);

			case 'IfBlock':
				this.visit(node.test, node, scope);
				block(node.consequent);
				block(node.alternate);
				return;

			case 'EachBlock': {
				this.visit(node.expression, node, scope);
				const inner = block(node.body, node.context);
				if (node.index) this.bind(node.index, inner, { kind: 'local', declaration: node });
				this.visit(node.key, node, inner);
				block(node.fallback);
				return;
			}

			case 'AwaitBlock':
				this.visit(node.expression, node, scope);
				block(node.pending);
				block(node.then, node.value);
				block(node.catch, node.error);
				return;

			case 'KeyBlock':
				this.visit(node.expression, node, scope);
				block(node.fragment);
				return;

			case 'SnippetBlock':
				this.bind(node.expression.name, scope, { kind: 'snippet', declaration: node });
				block(node.body, ...node.parameters);
				return;

			default:
				if ('attributes' in node) this.#element(node, scope);
				else this.visit(node, node, scope);
		}
	}

	#template(node: AST.InlineTemplate, outer: Scope): void {
		const scope = new Scope(outer);
		const template: Template = { node, name: node.id?.name, scope };
		scope.template = template;
		this.analysis.templates.push(template);
		this.analysis.definitions.set(node, template);

		const { name } = template;
		if (name !== undefined) outer.templates.set(name, template);
		if (name !== undefined && is_component_name(name)) {
			template.binding = this.bind(name, outer, { kind: 'template', declaration: node });
			template.binding.template = template;
		}

		this.#attributes(node, outer, scope);
		this.script(node.instance, scope);
		this.fragment(node.fragment, node, scope);
	}

	#element(node: AST.ElementLike, outer: Scope): void {
		if (is_element(node)) this.analysis.elements.push(node);
		if (node.type === 'SvelteElement') this.visit(node.tag, node, outer);
		if (node.type === 'SvelteComponent') this.visit(node.expression, node, outer);
		if (node.type === 'Component') this.refer(node.name.split('.')[0], node.start + 1, node, outer);
		if (is_tag(node)) this.analysis.tags.push(node);

		const body = new Scope(outer);
		if (!is_tag(node) || find_attribute(node, 'slot')) {
			const lets = new Scope(outer);
			lets.fragment = node.fragment;
			this.#attributes(node, lets, lets);
			return this.fragment(node.fragment, node, new Scope(lets));
		}

		// A component's `let:` reaches its default slot, but neither its props nor a named slot.
		const default_slot = new Scope(body);
		body.fragment = default_slot.fragment = node.fragment;
		this.#attributes(node, outer, default_slot);
		for (const child of node.fragment.nodes) {
			const slotted = 'attributes' in child && find_attribute(child, 'slot');
			const shared = child.type === 'InlineTemplate' || child.type === 'SnippetBlock';
			this.#node(child, node, slotted || shared ? body : default_slot);
		}
	}

	#attributes(node: AST.ElementLike | AST.InlineTemplate, scope: Scope, lets: Scope): void {
		for (const attribute of node.attributes) {
			const name_start = this.analysis.source.text.indexOf(':', attribute.start) + 1;

			switch (attribute.type) {
				case 'LetDirective': {
					const origin = { kind: 'local', declaration: attribute } as const;
					if (attribute.expression) this.declare(attribute.expression, lets, origin);
					else this.bind(attribute.name, lets, origin);
					continue;
				}

				case 'BindDirective':
					this.write(attribute.expression, attribute, scope);
					continue;

				case 'StyleDirective':
					if (attribute.value === true) this.refer(attribute.name, name_start, attribute, scope);
					break;

				case 'UseDirective':
				case 'TransitionDirective':
				case 'AnimateDirective':
					this.refer(attribute.name.split('.')[0], name_start, attribute, scope);
			}
			this.visit(attribute, node, scope);
		}
	}
}
