import { countColumn, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

const MAX_INDENT = 16;

function hanging_indents({ state, viewport }: EditorView): DecorationSet {
	const { doc, tabSize } = state;
	const indents = [];

	for (let n = doc.lineAt(viewport.from).number; n <= doc.lineAt(viewport.to).number; n += 1) {
		const line = doc.line(n);
		const columns = countColumn(line.text, tabSize, Math.max(0, line.text.search(/\S/)));
		// Whole tab stops, or the line's own tabs would shift.
		const indent = Math.min(MAX_INDENT, (Math.ceil(columns / tabSize) + 1) * tabSize);
		const attributes = { style: `--hang: ${indent}ch` };
		indents.push(Decoration.line({ attributes }).range(line.from));
	}

	return Decoration.set(indents);
}

/** A long line wraps, and goes on a little to the right of where it began. */
export const wrapping: Extension = [
	EditorView.lineWrapping,
	EditorView.decorations.of(hanging_indents),
	EditorView.theme({
		'.cm-line': {
			padding: '0 12px 0 calc(2px + var(--hang, 0px))',
			textIndent: 'calc(-1 * var(--hang, 0px))'
		}
	})
];
