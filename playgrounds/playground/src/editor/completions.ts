import {
	snippetCompletion,
	type Completion,
	type CompletionContext,
	type CompletionResult
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { TemplateFacts } from '../compiler/types.ts';

function snippets(type: string, table: Record<string, string>): Completion[] {
	return Object.entries(table).map(([label, text]) => snippetCompletion(text, { label, type }));
}

const RUNES = snippets('function', {
	$state: '$state(#{})',
	'$state.raw': '$state.raw(#{})',
	'$state.deep': '$state.deep(#{})',
	'$state.snapshot': '$state.snapshot(#{})',
	$derived: '$derived(#{})',
	'$derived.by': '$derived.by(() => {\n\t#{}\n})',
	'$derived.deep': '$derived.deep(#{})',
	$effect: '$effect(() => {\n\t#{}\n});',
	'$effect.pre': '$effect.pre(() => {\n\t#{}\n});',
	$props: '$props()',
	'$props.id': '$props.id()',
	$bindable: '$bindable(#{})',
	$inspect: '$inspect(#{});'
});

const ELEMENTS = snippets('type', {
	'svelte:template': 'svelte:template name="#{Name}">\n\t#{}\n</svelte:template>',
	'svelte:component': 'svelte:component this="#{name}" />',
	'svelte:element': 'svelte:element this={#{tag}}>#{}</svelte:element>',
	'svelte:boundary': 'svelte:boundary>\n\t#{}\n</svelte:boundary>',
	'svelte:head': 'svelte:head>\n\t#{}\n</svelte:head>',
	'svelte:window': 'svelte:window #{}/>'
});

/** Offers runes, Svelte's own elements, and the templates of the file. */
export function completions(templates: () => TemplateFacts[]): Extension {
	function autocomplete(context: CompletionContext): CompletionResult | null {
		const { name } = syntaxTree(context.state).resolveInner(context.pos, -1);
		const named = (list: TemplateFacts[]): Completion[] =>
			list.flatMap(({ name: label }) =>
				label === null ? [] : { label, type: 'class', detail: 'template', boost: 1 }
			);

		const rune = context.matchBefore(/\$[\w.]*/);
		if (rune && /^(Variable|Property)Name$/.test(name)) return { from: rune.from, options: RUNES };

		const string = context.matchBefore(/<svelte:component this="[^"{]*/);
		if (string) {
			return { from: string.from + string.text.indexOf('"') + 1, options: named(templates()) };
		}

		const tag = context.matchBefore(/<[\w:]*/);
		if (tag && /^(StartTag|TagName|ComponentName|SvelteElement\w+)$/.test(name)) {
			const components = templates().filter(({ is_tag }) => is_tag);
			return { from: tag.from + 1, options: [...named(components), ...ELEMENTS] };
		}

		return null;
	}

	const data = [{ autocomplete }];
	return EditorState.languageData.of(() => data);
}
