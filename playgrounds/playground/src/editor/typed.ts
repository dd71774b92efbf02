import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { highlightCode } from '@lezer/highlight';
import type { LiveTypes } from '../typescript/live-types.svelte.ts';
import type { Hover } from '../typescript/service.ts';
import { highlighter, languages } from './languages.ts';

/** Where a word is no name that TypeScript knows. */
const PROSE = /^(Text|\w*Comment\w*|AttributeValue\w*)$/;

/** What is declared nearby. With no boost, it merges with the same name from the editor's grammar. */
const LOCAL_RANK = 11;

function render({ signature, documentation }: Hover): HTMLElement {
	const dom = Object.assign(document.createElement('div'), { className: 'cm-type' });
	const code = dom.appendChild(document.createElement('pre'));

	highlightCode(
		signature,
		languages.ts().language.parser.parse(signature),
		highlighter,
		(textContent, className) =>
			code.append(Object.assign(document.createElement('span'), { textContent, className })),
		() => code.append('\n')
	);

	if (documentation) dom.appendChild(document.createElement('p')).append(documentation);
	return dom;
}

/** Hover and completion from TypeScript. */
export function typed(types: LiveTypes): Extension {
	async function autocomplete(context: CompletionContext): Promise<CompletionResult | null> {
		const { state, pos, explicit } = context;
		const { from } = context.matchBefore(/[\w$\u00c0-\uffff]*/)!;

		if (from === pos && !explicit && !context.matchBefore(/\./)) return null;
		// Tags, runes and directives have other sources.
		if (context.matchBefore(/(<\/?|\w:)[\w.]*|\$[\w.]*/)) return null;
		if (PROSE.test(syntaxTree(state).resolveInner(pos, -1).name)) return null;

		const found = await types.complete({ from, to: pos });
		if (!found?.length) return null;

		const options = found.map(({ label, rank }) => ({
			label,
			boost: Math.max(-99, LOCAL_RANK - rank)
		}));
		return { from, options, validFor: /^[\w$]*$/ };
	}

	const data = [{ autocomplete }];

	return [
		EditorState.languageData.of(() => data),
		hoverTooltip(
			async (_, offset, side) => {
				const hover = await types.hover(side < 0 ? offset - 1 : offset);
				return (
					hover && {
						pos: hover.from,
						end: hover.to,
						above: true,
						create: () => ({ dom: render(hover) })
					}
				);
			},
			{ hideOnChange: true }
		)
	];
}
