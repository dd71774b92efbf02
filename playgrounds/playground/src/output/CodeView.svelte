<script lang="ts">
	import { EditorState } from '@codemirror/state';
	import { EditorView } from '@codemirror/view';
	import { viewing } from '../editor/extensions.ts';
	import type { Language } from '../editor/languages.ts';

	let { label, language, text }: { label: string; language: Language; text: string } = $props();

	function show(parent: HTMLElement): () => void {
		const extensions = [viewing(language, label), EditorState.readOnly.of(true)];
		const view = new EditorView({ parent, extensions });

		$effect(() => {
			// Only what follows the first difference is replaced, which keeps the scroll position.
			const old = view.state.doc.toString();
			let from = 0;
			while (from < old.length && old[from] === text[from]) from += 1;
			view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
		});

		return () => view.destroy();
	}
</script>

<div {@attach show}></div>

<style>
	div {
		--code-size: 12.5px;
		flex: 1;
		min-height: 0;
	}
</style>
