import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';

/** The name of the innermost element that is open at `offset`. */
function open_element(state: EditorState, offset: number): string | undefined {
	let node: SyntaxNode | null = syntaxTree(state).resolveInner(offset, 1);

	for (; node; node = node.parent) {
		const tag = node.name === 'Element' && node.getChild('OpenTag');
		const name = tag && tag.to <= offset && tag.firstChild?.nextSibling;
		if (name) return state.sliceDoc(name.from, name.to);
	}
}

function autocomplete(context: CompletionContext): CompletionResult | null {
	const { state, pos } = context;
	const typed = context.matchBefore(/<\/[\w:.-]*/);
	const name = typed && open_element(state, typed.from);
	if (!typed || !name) return null;

	const to = state.sliceDoc(pos, pos + 1) === '>' ? pos + 1 : pos;
	return { from: typed.from, to, options: [{ label: `</${name}>`, type: 'type', boost: 99 }] };
}

const data = [{ autocomplete }];

/** After `</`, offers the rest of the closing tag. */
export const closing_tags: Extension = EditorState.languageData.of(() => data);
