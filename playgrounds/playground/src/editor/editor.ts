import { setDiagnostics } from '@codemirror/lint';
import { EditorSelection, EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Position, Problem, TemplateFacts } from '../compiler/types.ts';
import type { SourceFile } from '../project/files.ts';
import { completions } from './completions.ts';
import { offset_of, to_diagnostic } from './diagnostics.ts';
import { editing, viewing } from './extensions.ts';

export interface EditorOptions {
	onchange: (file: SourceFile) => void;
	templates: () => TemplateFacts[];
	/** The id of the text that says how to leave the editor by keyboard. */
	hint: string;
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

	open(file: SourceFile): void {
		if (file.name === this.#name) return;

		const view = this.#view;
		if (this.#name)
			this.#parked.set(this.#name, { state: view.state, scroll: view.scrollSnapshot() });
		this.#name = file.name;

		// The name may have passed to another file since.
		const parked = this.#parked.get(file.name);
		if (parked?.state.doc.toString() === file.source) {
			view.setState(parked.state);
			view.dispatch({ effects: parked.scroll });
		} else {
			view.setState(this.#create_state(file));
		}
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
		const { onchange, templates, hint } = this.#options;

		return EditorState.create({
			doc: source,
			extensions: [
				editing,
				viewing(name.endsWith('.svelte') ? 'svelte' : 'js', `Source of ${name}`),
				completions(templates),
				EditorView.contentAttributes.of({ 'aria-describedby': hint }),
				EditorView.clipboardInputFilter.of((text) => text.replace(/^\uFEFF/, '')),
				EditorView.updateListener.of(({ docChanged, state }) => {
					if (docChanged) onchange({ name, source: state.doc.toString() });
				})
			]
		});
	}
}
