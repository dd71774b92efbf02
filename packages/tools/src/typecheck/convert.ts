// svelte2tsx converts the host and each template as a component of its own. The code of a template
// then goes where its definition stood, so that it sees what surrounds it, as a closure does.
import { dirname, join as join_path } from 'node:path';
import { Lines } from '#shared/lines';
import * as mapped from '#shared/mapped';
import type { Edit, Mapped, Part } from '#shared/mapped';
import { to_mappings, trace } from '#shared/source-map';
import { declare_action_helpers, to_action } from './action.ts';
import type { Generated, Input } from './conversion.ts';
import { declare_template } from './declaration.ts';
import { hoist_instance_types } from './instance-types.ts';
import { legacy_view } from './legacy-view.ts';
import { find_made } from './made-text.ts';
import { by_fragment, is_action, receiver_of } from './markup.ts';
import type { Markup, Owner, Template } from './markup.ts';
import { find_module_scope } from './module-scope.ts';
import { declare_helper, HINTS_END, HINTS_START, ignored, LOOKUP, placeholder } from './names.ts';
import { unsupported, type Converted, type ConvertOptions, type Svelte2tsx } from './official.ts';
import { apply_span_map } from './spans.ts';
import { to_stock_component } from './stock-component.ts';
import { LOOKUP_TYPE } from './uses.ts';

function locate(code: Mapped, needle: string, from = 0): number {
	const [at] = find_made(code, needle, from);
	if (at === undefined) throw unsupported(`\`${needle.trim()}\` in the output of svelte2tsx`);
	return at;
}

const after = (code: Mapped, needle: string, from = 0) =>
	locate(code, needle, from) + needle.length;

/** Moves the position of an error from `input` to the user's file. */
function relocate(error: unknown, input: Mapped, source: string): unknown {
	const [from, to] = [new Lines(input.text), new Lines(source)];
	const { start, end } = error as Partial<Record<string, { line: number; column: number }>>;
	for (const position of new Set([start, end])) {
		if (!position) continue;
		Object.assign(position, to.position(mapped.origin_of(input, from.offset(position))));
	}
	return error;
}

/** The edits that declare the templates of a nested fragment, where their placeholder is. */
function fill_placeholder(
	markup: Markup,
	code: Mapped,
	at: number,
	first: Template,
	declarations: Part[]
): Edit[] {
	const receiver = receiver_of(markup, first);
	const mark = { start: at, end: at + placeholder(markup, first).length };
	if (!receiver) return [{ ...mark, parts: [';', ...declarations] }];

	// The block that svelte2tsx opens for the tag holds both its props and its children.
	const openings = ['{ const $$_', '{ __sveltets_2_createComponentAny('];
	const start = Math.max(...openings.map((opening) => code.text.lastIndexOf(opening, at))) + 1;
	return [
		{ start, end: start, parts: [...declarations, mapped.anchored(' ', receiver.start)] },
		{ ...mark, parts: ['{}'] }
	];
}

/** Declares what the generated code of this file calls, beyond the shims of svelte2tsx. */
function helpers({ markup, is_ts }: Input): Part[] {
	const code: string[] = [];
	if (markup.tags.some(({ node }) => node.type === 'SvelteComponent')) {
		code.push(declare_helper(LOOKUP, LOOKUP_TYPE, is_ts));
	}
	if ([null, ...markup.templates].some((owner) => is_action(markup, owner))) {
		code.push(declare_action_helpers(is_ts));
	}
	return code.map((each) => mapped.unmapped(`${ignored(each)}\n`));
}

export function convert(
	source: string,
	markup: Markup,
	official: Svelte2tsx,
	options: ConvertOptions
): Converted & { mapped: Mapped } {
	const input: Input = {
		source: mapped.original(source.replace(/^\uFEFF/, ' ')),
		markup,
		module_scope: find_module_scope(source, markup),
		is_ts: !!options.isTsFile
	};

	function run(owner: Owner, overrides: ConvertOptions) {
		const stock = to_stock_component(input, owner);
		try {
			const result = official.svelte2tsx(stock.text, { ...options, ...overrides });
			const code = trace(result.code, result.map.mappings, stock);
			apply_span_map(code, result, stock);
			return { result, code };
		} catch (error) {
			throw relocate(error, stock, source);
		}
	}

	const host = run(null, {});
	const exported_names = new Map(host.result.exportedNames);
	const is_runes =
		find_made(host.code, 'bindings: __sveltets_$$bindings(').length > 0 ||
		markup.references.some(
			({ kind, scope }) => kind === 'rune' && scope.template?.node.isolated === false
		);

	// Not the name of the host, from which svelte2tsx would give props the types of a SvelteKit route.
	const filename = join_path(dirname(options.filename ?? ''), 'Template.svelte');

	function declare(template: Template): Part[] {
		const { result, code } = run(template, { filename });
		for (const [name, value] of result.exportedNames) exported_names.set(name, value);
		return declare_template(input, template, assemble(template, code), is_runes);
	}

	function assemble(owner: Owner, code: Mapped): Generated {
		const module_start = after(code, '///<reference types="svelte" />\n');
		const render_start = locate(code, 'function $$render');
		const hints = locate(code, HINTS_START);
		const edits: Edit[] = [{ start: hints, end: after(code, HINTS_END, hints), parts: [] }];
		if (is_action(markup, owner)) edits.push(...to_action(code));

		for (const [fragment, templates] of by_fragment(markup, owner)) {
			if (fragment !== (owner?.node ?? markup.ast).fragment) {
				const at = code.text.indexOf(placeholder(markup, templates[0]));
				if (at !== -1)
					edits.push(
						...fill_placeholder(markup, code, at, templates[0], templates.flatMap(declare))
					);
				continue;
			}
			// Before the scripts, which may use them from their first line.
			const body_start = after(code, '() {', render_start);
			for (const template of templates) {
				const start = input.module_scope.has(template.node) ? module_start : body_start;
				edits.push({ start, end: start, parts: declare(template) });
			}
		}

		// What svelte2tsx writes for an event that `<svelte:component>` forwards does not parse.
		const forwarded = '__sveltets_2_instanceOf(svelte:component)';
		for (const start of find_made(code, forwarded)) {
			edits.push({ start, end: start + forwarded.length, parts: ['__sveltets_2_any()'] });
		}

		// This class and what follows repeat the `generics`, whose errors TypeScript 7 would report again.
		for (const start of find_made(code, 'class __sveltets_Render')) {
			edits.push({ start, end: start + 'class'.length, parts: [mapped.unmapped('class')] });
		}

		return { code, edits, module_start, render_start };
	}

	const { edits, module_start } = assemble(null, host.code);
	edits.unshift(mapped.insertion(module_start, ...helpers(input)));
	if (input.module_scope.size > 0) edits.push(...hoist_instance_types(host.code, module_start));
	const code = mapped.edit(host.code, edits);

	return {
		...host.result,
		code: code.text,
		mapped: code,
		get map() {
			const mappings = to_mappings(code, source);
			return { version: 3, sources: [options.filename ?? ''], names: [], mappings };
		},
		exportedNames: exported_names,
		htmlAst: legacy_view(markup, official, options)
	};
}
