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

const RUNE_TEXTS = {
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
};

const RUNES = snippets('function', RUNE_TEXTS);

/** A tag such as `{$effect(…)}` has no semicolon. */
const RUNES_IN_TAG = Object.entries(RUNE_TEXTS).map(([label, text]) =>
	snippetCompletion(text.replace(/;$/, ''), { label, type: 'function' })
);

const ELEMENTS = snippets('type', {
	'svelte:template': 'svelte:template name="#{Name}">\n\t#{}\n</svelte:template>',
	'svelte:template action':
		'svelte:template name="#{name}" action>\n\t<target #{}/>\n</svelte:template>',
	'script context="action"': 'script context="action">\n\t#{}\n</script>\n\n<target />',
	target: 'target #{}/>',
	'svelte:component': 'svelte:component this="#{name}" />',
	'svelte:element': 'svelte:element this={#{tag}}>#{}</svelte:element>',
	'svelte:boundary': 'svelte:boundary>\n\t#{}\n</svelte:boundary>',
	'svelte:head': 'svelte:head>\n\t#{}\n</svelte:head>',
	'svelte:window': 'svelte:window #{}/>',
	'svelte:document': 'svelte:document #{}/>',
	'svelte:body': 'svelte:body #{}/>',
	'svelte:options': 'svelte:options namespace="#{svg}" />'
});

const ATTRIBUTES = snippets('property', {
	name: 'name="#{Name}"',
	'let:': 'let:#{prop}',
	action: 'action',
	export: 'export',
	generics: 'generics="#{T}"',
	isolated: 'isolated',
	'bind:this': 'bind:this={#{variable}}'
});

/** Whether the cursor is where an attribute of `<svelte:template>` begins. */
function is_at_attribute({ state, pos }: CompletionContext): boolean {
	const node = syntaxTree(state).resolveInner(pos, -1);
	const tag = node.name === 'AttributeName' ? node.parent!.parent! : node;
	return (
		/^(Open|SelfClosing)Tag$/.test(tag.name) &&
		/^<svelte:template\s/.test(state.sliceDoc(tag.from, pos))
	);
}

/** Offers runes, Svelte's own elements, a definition's attributes, and the file's templates. */
export function completions(templates: () => TemplateFacts[]): Extension {
	function autocomplete(context: CompletionContext): CompletionResult | null {
		const { name } = syntaxTree(context.state).resolveInner(context.pos, -1);
		const named = (list: TemplateFacts[]): Completion[] =>
			list.flatMap(({ name: label }) =>
				label === null ? [] : { label, type: 'class', detail: 'template', boost: 1 }
			);

		const rune = context.matchBefore(/\$[\w.]*/);
		if (rune && /^(Variable|Property)Name$/.test(name)) {
			const opens_tag = context.matchBefore(/\{\s*\$[\w.]*/);
			return { from: rune.from, options: opens_tag ? RUNES_IN_TAG : RUNES };
		}

		const string = context.matchBefore(/<svelte:component this="[^"{]*/);
		if (string) {
			const components = templates().filter(({ is_action }) => !is_action);
			return { from: string.from + string.text.indexOf('"') + 1, options: named(components) };
		}

		const word = context.matchBefore(/[\w$]*/)!;
		if (context.matchBefore(/\s(use:|\{@attach\s+)[\w$]*/)) {
			return { from: word.from, options: named(templates().filter(({ is_action }) => is_action)) };
		}

		if ((word.text || context.explicit) && is_at_attribute(context)) {
			return { from: word.from, options: ATTRIBUTES };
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
