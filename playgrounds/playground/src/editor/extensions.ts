import {
	acceptCompletion,
	autocompletion,
	currentCompletions,
	selectedCompletionIndex,
	setSelectedCompletion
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
import { closing_tags } from './closing-tags.ts';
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

function accept_first_completion(view: EditorView): boolean {
	if (currentCompletions(view.state).length === 0) return false;
	const index = selectedCompletionIndex(view.state) ?? 0;
	view.dispatch({ effects: setSelectedCompletion(index) });
	return acceptCompletion(view);
}

/**
 * Comes before `viewing`, so that its keys win. Nothing here adds text unasked, except indentation:
 * no guess at a closing bracket or tag is right for every source that a user may go on to type.
 */
export const editing: Extension = [
	history(),
	indentUnit.of('\t'),
	indentOnInput(),
	bracketMatching(),
	// With no completion selected, Enter stays a line break.
	autocompletion({ icons: false, selectOnOpen: false, interactionDelay: 0 }),
	closing_tags,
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
		...historyKeymap,
		...lintKeymap,
		{ key: 'Tab', run: accept_first_completion },
		indentWithTab,
		// Every change is saved already, and the browser's dialog would only get in the way.
		{ key: 'Mod-s', run: () => true }
	])
];
