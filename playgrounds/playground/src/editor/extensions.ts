import {
	acceptCompletion,
	autocompletion,
	closeBrackets,
	closeBracketsKeymap
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import {
	bracketMatching,
	foldGutter,
	foldKeymap,
	indentOnInput,
	indentUnit,
	syntaxHighlighting
} from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import { EditorState, Prec, type Extension } from '@codemirror/state';
import {
	drawSelection,
	EditorView,
	highlightActiveLine,
	highlightActiveLineGutter,
	highlightSpecialChars,
	keymap,
	lineNumbers
} from '@codemirror/view';
import { highlighter, languages, type Language } from './languages.ts';
import { theme } from './theme.ts';
import { wrapping } from './wrapping.ts';

/** What the editor and the read-only views share. */
export function viewing(language: Language, label: string): Extension {
	return [
		theme,
		languages[language](),
		syntaxHighlighting(highlighter),
		lineNumbers(),
		foldGutter({ openText: '▾', closedText: '▸' }),
		highlightSpecialChars(),
		drawSelection(),
		search({ top: true }),
		keymap.of([...defaultKeymap, ...searchKeymap, ...foldKeymap]),
		EditorState.tabSize.of(2),
		wrapping,
		EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' })
	];
}

/** Comes before `viewing`, so that its keys win. */
export const editing: Extension = [
	history(),
	indentUnit.of('\t'),
	indentOnInput(),
	bracketMatching(),
	closeBrackets(),
	autocompletion({ icons: false }),
	highlightActiveLine(),
	highlightActiveLineGutter(),
	highlightSelectionMatches(),
	EditorState.allowMultipleSelections.of(true),
	// Escape frees the Tab key even when it also closes a list or a selection.
	Prec.highest(
		EditorView.domEventHandlers({
			keydown: ({ key }, view) => void (key === 'Escape' && view.setTabFocusMode(2000))
		})
	),
	keymap.of([
		...closeBracketsKeymap,
		...historyKeymap,
		...lintKeymap,
		{ key: 'Tab', run: acceptCompletion },
		indentWithTab,
		// Every change is saved already, and the browser's dialog would only get in the way.
		{ key: 'Mod-s', run: () => true }
	])
];
