import { highlightCode } from '@lezer/highlight';
import { highlighter, languages } from '../src/editor/languages.ts';

export function escape_html(text: string): string {
	return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Colours code with the editor's parsers and classes. Other languages stay plain. */
export function highlight(code: string, language: string): string {
	if (!Object.hasOwn(languages, language)) return escape_html(code);

	const { parser } = languages[language as keyof typeof languages]().language;
	let html = '';

	highlightCode(
		code,
		parser.parse(code),
		highlighter,
		(text, classes) => {
			html += classes ? `<span class="${classes}">${escape_html(text)}</span>` : escape_html(text);
		},
		() => (html += '\n')
	);

	return html;
}
