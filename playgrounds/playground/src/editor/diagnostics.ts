import type { Diagnostic } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import { explanation, message_parts } from '../compiler/explain.ts';
import type { Position, Problem } from '../compiler/types.ts';

/** The text may have changed since the position was found, so it is kept within bounds. */
export function offset_of({ doc }: EditorState, { line, column }: Position): number {
	const { from, to } = doc.line(Math.min(line, doc.lines));
	return Math.min(from + column, to);
}

export function to_diagnostic(state: EditorState, problem: Problem): Diagnostic {
	const { severity, message, start, end } = problem;
	const from = start ? offset_of(state, start) : 0;
	const to = end ? offset_of(state, end) : from;

	return {
		...(to > from ? { from, to } : widen(state, from)),
		severity,
		message,
		renderMessage: () => render(problem)
	};
}

/** A point is hard to see, so the word there is marked, or else the text of its line. */
function widen(state: EditorState, offset: number): { from: number; to: number } {
	const word = state.wordAt(offset);
	if (word) return { from: word.from, to: word.to };

	const { to, text } = state.doc.lineAt(offset);
	return { from: to - text.trimStart().length, to };
}

function render({ message, code }: Problem): HTMLElement {
	const element = document.createElement('span');

	for (const [i, textContent] of message_parts(message).entries()) {
		element.append(Object.assign(document.createElement(i % 2 ? 'code' : 'span'), { textContent }));
	}

	if (code) {
		const attributes = { ...explanation(code), textContent: code, className: 'code-link' };
		element.append(' ', Object.assign(document.createElement('a'), attributes));
	}

	return element;
}
