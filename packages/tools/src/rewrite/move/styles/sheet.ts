import type { AST } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import type { Span } from '#shared/lines';
import { each_node, type Element, type Node } from '../../ast.ts';
import {
	dedent,
	hang,
	indent_at,
	is_blank,
	starts_line,
	unhang,
	whole_lines
} from '../../layout.ts';
import type { OutputFile } from '../plan.ts';
import { refuse } from '../../refusal.ts';
import type { Source } from '../../source.ts';
import { is_keyframes } from '../../styles/index.ts';
import type { Rewritten, SelectorRewriter } from './rewriter.ts';
import { join, resolve, type Compound } from '../../styles/selectors.ts';

type Child = AST.CSS.Rule | AST.CSS.Atrule | AST.CSS.Declaration;

/** At-rules that hold style rules, and statements that the rules after them may depend on. */
const GROUPS = ['media', 'supports', 'container', 'layer', 'scope', 'starting-style'];
const PREAMBLE = ['layer', 'namespace', 'use', 'reference'];

/** One style sheet, as it must read in one of the files that its elements go to. */
export class Sheet {
	edits: Edits;
	marked: Element[] = [];
	/** The declarations that are left. */
	declarations: AST.CSS.Declaration[] = [];
	/** Whether any style rule, or keyframes that the file uses, are left. */
	is_needed: boolean;

	constructor(
		readonly source: Source,
		readonly css: AST.CSS.StyleSheet,
		readonly rewriter: SelectorRewriter,
		readonly output: OutputFile,
		/** The file that held the sheet, which also keeps all that no other file takes. */
		readonly owner: OutputFile,
		/** Where the selectors start that the compiler found unused. */
		readonly unused: Set<number>
	) {
		this.edits = new Edits(source.text);
		this.is_needed = this.#block(css.children, [[]]);
	}

	/** Removes a rule with the comments right above it. */
	remove(node: Span): void {
		const { text } = this.source;
		let { start } = node;
		for (const comment of this.css.comments.toReversed()) {
			const above =
				comment.end <= start && /^[ \t\r]*\n?[ \t]*$/.test(text.slice(comment.end, start));
			if (above && starts_line(text, comment.start)) start = comment.start;
		}
		this.edits.remove(whole_lines(text, { start, end: node.end }));
	}

	toString(): string {
		return dedent(this.edits.slice(this.css.content)).replace(/\n\s*\n(?=\s*\n)/g, '\n');
	}

	/** Returns whether any style rule is left in the block. */
	#block(children: Child[], parents: Compound[][]): boolean {
		const kept = children.filter((child) => {
			if (child.type === 'Rule') return this.#rule(child, parents);
			if (child.type === 'Declaration' || is_keyframes(child as Node)) return false;

			if (child.block && GROUPS.includes(child.name)) {
				const had_rules = child.block.children.some(({ type }) => type !== 'Declaration');
				const has_rules = this.#block(child.block.children, parents);
				const has_own = child.block.children.some(({ type }) => type === 'Declaration');
				if (had_rules && !has_rules && !has_own) this.remove(child);
				return has_rules;
			}

			const nested = parents[0].length > 0;
			if (this.output !== this.owner && !nested && !PREAMBLE.includes(child.name))
				this.remove(child);
			return false;
		});
		return kept.length > 0;
	}

	/** What becomes of a selector in this file: it is rewritten, kept as it is, or dropped. */
	#result(
		selector: AST.CSS.ComplexSelector,
		compounds: Compound[]
	): Rewritten | 'keep' | undefined {
		const is_owner = this.output === this.owner;
		if (this.unused.has(selector.start)) return is_owner ? 'keep' : undefined;

		const rewritten = this.rewriter.rewrite(selector, compounds, this.output);
		if (rewritten || !is_owner) return rewritten;
		return this.rewriter.outputs.some((output) =>
			this.rewriter.rewrite(selector, compounds, output)
		)
			? undefined
			: 'keep';
	}

	#rule(rule: AST.CSS.Rule, parents: Compound[][]): boolean {
		const nested = nested_rules(rule);
		if (nested.length > 0 && this.#crosses(rule, parents))
			return this.#flatten_in_place(rule, parents);

		const selectors = rule.prelude.children;
		const resolved = selectors.map((selector) =>
			parents.map((parent) => resolve(selector, parent))
		);
		const has_rules = this.#block(rule.block.children, resolved.flat());

		const texts = selectors.map((selector, i) => {
			const verdicts = resolved[i].map((compounds) => this.#result(selector, compounds));
			const crossing = verdicts.find((each) => typeof each === 'object' && each.crosses);
			if (typeof crossing === 'object') {
				this.marked.push(...crossing.marked);
				return crossing.text;
			}
			return verdicts.some(Boolean) ? this.edits.slice(selector) : undefined;
		});

		const kept = texts.filter((text) => text !== undefined);
		const emptied = nested.length > 0 && !has_declarations(rule.block);
		if (!has_rules && (kept.length === 0 || emptied)) {
			this.remove(rule);
			return false;
		}

		if (kept.length === selectors.length) {
			selectors.forEach((selector, i) => this.edits.replace(selector, kept[i]));
		} else if (kept.length > 0) {
			const range = { start: selectors[0].start, end: selectors.at(-1)!.end };
			const gap = this.source.text.slice(selectors[0].end, selectors[1].start);
			this.edits.replace(range, kept.join(is_blank(gap.slice(1)) ? gap : ', '));
		}
		this.#note_declarations(rule.block.children);
		return true;
	}

	#note_declarations(children: Child[]): void {
		for (const child of children) {
			if (child.type === 'Declaration') this.declarations.push(child);
			if (child.type === 'Atrule') this.#note_declarations(child.block?.children ?? []);
		}
	}

	#crosses(rule: AST.CSS.Rule, parents: Compound[][]): boolean {
		return rule.prelude.children.some((selector) => {
			const resolved = parents.map((parent) => resolve(selector, parent));
			return (
				resolved.some((each) => this.rewriter.rewrite(selector, each, this.output)?.crosses) ||
				nested_rules(rule).some((child) => this.#crosses(child, resolved))
			);
		});
	}

	/** An outer rule's selector cannot be both scoped and global, so each rule stands alone. */
	#flatten_in_place(rule: AST.CSS.Rule, parents: Compound[][]): boolean {
		const flat = this.#flatten_rule(rule, parents).join('\n\n');
		this.edits.replace(rule, hang(flat, indent_at(this.source.text, rule.start)));
		return true;
	}

	#flatten_rule(rule: AST.CSS.Rule, parents: Compound[][]): string[] {
		const resolved: Compound[][] = [];
		const texts: string[] = [];

		for (const selector of rule.prelude.children) {
			for (const parent of parents) {
				const compounds = resolve(selector, parent);
				resolved.push(compounds);
				const result = this.#result(selector, compounds);
				if (!result) continue;

				this.#check_flat(compounds);
				texts.push(result === 'keep' ? this.#print(compounds) : result.text);
				if (result !== 'keep') this.marked.push(...result.marked);
			}
		}
		return this.#flatten_block(rule.block, texts.join(', '), resolved);
	}

	#flatten_block(block: AST.CSS.Block, prelude: string, resolved: Compound[][]): string[] {
		const { text, indent } = this.source;
		const wrap = (head: string, body: string): string => `${head} {${hang(`\n${body}`, indent)}\n}`;
		const print = (node: Span): string =>
			unhang(text.slice(node.start, node.end), indent_at(text, node.start));

		const comments = this.css.comments.filter(
			({ start }) =>
				block.start < start &&
				start < block.end &&
				!block.children.some((child) => child.start < start && start < child.end)
		);

		const rules: string[] = [];
		let lines: string[] = [];
		const flush = (): void => {
			if (prelude && lines.length > 0) rules.push(wrap(prelude, lines.join('\n')));
			lines = [];
		};

		for (const node of [...block.children, ...comments].sort((a, b) => a.start - b.start)) {
			if (node.type === 'Rule') {
				flush();
				rules.push(...this.#flatten_rule(node, resolved));
			} else if (node.type === 'Atrule' && node.block) {
				flush();
				const inner = this.#flatten_block(node.block, prelude, resolved).join('\n\n');
				if (inner) rules.push(wrap(`@${node.name} ${node.prelude}`.trim(), inner));
			} else {
				lines.push(print(node) + (node.type === 'Declaration' ? ';' : ''));
				if (prelude && node.type === 'Declaration') this.declarations.push(node);
			}
		}
		flush();
		return rules;
	}

	#print(compounds: Compound[]): string {
		const text = ({ start, end }: Span): string => this.source.text.slice(start, end);
		return join(
			compounds,
			compounds.map(({ simples }) => simples.map(text).join(''))
		);
	}

	#check_flat(compounds: Compound[]): void {
		for (const simple of compounds.flatMap(({ simples }) => simples)) {
			each_node(simple, (node) => {
				if (node.type !== 'NestingSelector') return;
				const reason = 'this rule reaches across files, and its `&` cannot be written out';
				refuse(this.source, node.start, `${reason}. Write the rule without nesting`);
			});
		}
	}
}

/** Whether a block styles its own rule's elements, as opposed to those of the rules in it. */
function has_declarations({ children }: AST.CSS.Block): boolean {
	return children.some(
		(child) =>
			child.type === 'Declaration' ||
			(child.type === 'Atrule' && (!child.block || has_declarations(child.block)))
	);
}

function nested_rules(node: AST.CSS.Rule | AST.CSS.Atrule): AST.CSS.Rule[] {
	return (node.block?.children ?? []).flatMap((child) => {
		if (child.type === 'Declaration' || is_keyframes(child as Node)) return [];
		return child.type === 'Rule' ? child : nested_rules(child);
	});
}
