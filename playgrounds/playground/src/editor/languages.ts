import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport } from '@codemirror/language';
import { parseMixed, type ParseWrapper } from '@lezer/common';
import { tagHighlighter, tags } from '@lezer/highlight';
import { svelteLanguage } from '@replit/codemirror-lang-svelte';

// The grammar would end a tag at the `>` of `{@attach () => …}`. So it is shown a spread instead.
const read_attachments: ParseWrapper = (_, input, fragments, ranges) => {
	const text = input.read(0, input.length).replaceAll('{@attach', '{...    ');
	return svelteLanguage.parser.startParse(text, fragments, ranges);
};

// The grammar predates `{#snippet}` and `{@render}`, and leaves what follows them unparsed.
const expression = javascriptLanguage.parser.configure({ top: 'SingleExpression' });
const svelte_5 = svelteLanguage.configure({ wrap: read_attachments }).configure({
	wrap: parseMixed(({ name }) => (name === 'UnknownBlockContent' ? { parser: expression } : null))
});

export const languages = {
	svelte: () => new LanguageSupport(svelte_5, [javascript().support, css().support]),
	js: () => javascript(),
	ts: () => javascript({ typescript: true }),
	json: () => javascript(),
	css,
	html: () => html()
};

export type Language = keyof typeof languages;

export function language_of(name: string): Language {
	return name.endsWith('.svelte') ? 'svelte' : name.endsWith('.ts') ? 'ts' : 'js';
}

/** The classes are coloured in `app.css`. */
export const highlighter = tagHighlighter([
	// The grammar calls the names of those blocks invalid. Real errors come from the compiler.
	{ tag: [tags.keyword, tags.invalid, tags.typeOperator], class: 'token-keyword' },
	{ tag: [tags.tagName, tags.namespace], class: 'token-tag' },
	{ tag: [tags.className, tags.typeName], class: 'token-type' },
	{ tag: [tags.attributeName, tags.propertyName], class: 'token-property' },
	{ tag: [tags.string, tags.attributeValue, tags.regexp], class: 'token-string' },
	{ tag: [tags.literal, tags.atom, tags.unit, tags.null], class: 'token-literal' },
	{
		tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
		class: 'token-call'
	},
	{ tag: tags.comment, class: 'token-comment' },
	{ tag: [tags.punctuation, tags.operator], class: 'token-punctuation' }
]);
