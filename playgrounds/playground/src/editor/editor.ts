import { isolateHistory } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorSelection, EditorState, Transaction } from '@codemirror/state';
import type { ChangeSpec, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Position, Problem, TemplateFacts } from '../compiler/types.ts';
import type { SourceFile } from '../project/files.ts';
import type { LiveTypes } from '../typescript/live-types.svelte.ts';
import { completions } from './completions.ts';
import { offset_of, to_diagnostic } from './diagnostics.ts';
import { editing, viewing } from './extensions.ts';
import { language_of } from './languages.ts';
import { typed } from './typed.ts';

export interface EditorOptions {
	onchange: (file: SourceFile) => void;
	templates: () => TemplateFacts[];
	types: LiveTypes;
	/** The id of the text that says how to leave the editor by keyboard. */
	hint: string;
}

/** Holds what depends on the file's name. */
const by_name = new Compartment();

function extensions_for(name: string): Extension {
	return viewing(language_of(name), `Source of ${name}`);
}

/** One change that leaves the common start and end alone, and with them the cursor. */
function difference(before: string, after: string): ChangeSpec {
	const most = Math.min(before.length, after.length);
	let [start, end] = [0, 0];
	while (start < most && before[start] === after[start]) start += 1;
	while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end += 1;
	return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** One view for all files. Each keeps its own history, selection and scroll position. */
export class Editor {
	#view: EditorView;
	#options: EditorOptions;
	#name: string | null = null;
	#parked = new Map<
		string,
		{ state: EditorState; scroll: ReturnType<EditorView['scrollSnapshot']> }
	>();

	constructor(parent: HTMLElement, options: EditorOptions) {
		this.#view = new EditorView({ parent });
		this.#options = options;
	}

	/** Shows a file. If its source was changed elsewhere, that becomes a step in its history. */
	open(file: SourceFile): void {
		const view = this.#view;

		if (file.name !== this.#name) {
			if (this.#name) {
				this.#parked.set(this.#name, { state: view.state, scroll: view.scrollSnapshot() });
			}

			const parked = this.#parked.get(file.name);
			this.#name = file.name;
			view.setState(parked?.state ?? this.#create_state(file));
			if (parked) view.dispatch({ effects: parked.scroll });
		}

		const shown = view.state.doc.toString();
		if (shown !== file.source) {
			const annotations = [Transaction.remote.of(true), isolateHistory.of('full')];
			view.dispatch({ changes: difference(shown, file.source), annotations });
		}
	}

	/** Gives the open file another name. It keeps its history. */
	rename(name: string): void {
		this.#parked.delete(this.#name!);
		this.#name = name;
		this.#view.dispatch({ effects: by_name.reconfigure(extensions_for(name)) });
	}

	mark(problems: Problem[]): void {
		const { state } = this.#view;
		const diagnostics = problems.map((problem) => to_diagnostic(state, problem));
		this.#view.dispatch(setDiagnostics(state, diagnostics));
	}

	/** Selects a range, given in offsets or positions, and scrolls to it. */
	select(start: Position | number, end: Position | number = start): void {
		const { state } = this.#view;
		const [from, to] = [start, end].map((place) =>
			typeof place === 'number' ? Math.min(place, state.doc.length) : offset_of(state, place)
		);

		this.#view.dispatch({
			selection: EditorSelection.single(to, from),
			effects: EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 80 })
		});
	}

	focus(): void {
		this.#view.focus();
	}

	destroy(): void {
		this.#view.destroy();
	}

	#create_state({ name, source }: SourceFile): EditorState {
		const { onchange, templates, types, hint } = this.#options;

		return EditorState.create({
			doc: source,
			extensions: [
				editing,
				by_name.of(extensions_for(name)),
				completions(templates),
				typed(types),
				EditorView.contentAttributes.of({ 'aria-describedby': hint }),
				EditorView.clipboardInputFilter.of((text) => text.replace(/^\uFEFF/, '')),
				EditorView.updateListener.of(({ docChanged, transactions, state }) => {
					if (!docChanged || transactions.some((each) => each.annotation(Transaction.remote)))
						return;
					onchange({ name: this.#name!, source: state.doc.toString() });
				})
			]
		});
	}
}
