import { marked, type Token } from 'marked';
import type { Section } from '../src/manual/search.ts';
import type { Page } from './manual.ts';

/** The words of some Markdown, without its marks. */
export function plain_text(tokens: Token[]): string {
	return tokens
		.map((token) => {
			if (token.type === 'list')
				return token.items.map(({ tokens }: { tokens: Token[] }) => plain_text(tokens)).join(' ');
			if (token.type === 'table')
				return token.rows
					.flat()
					.map(({ tokens }: { tokens: Token[] }) => plain_text(tokens))
					.join(' · ');
			if ('tokens' in token && token.tokens) return plain_text(token.tokens);
			return 'text' in token ? token.text : ' ';
		})
		.join('');
}

/** Cuts a page at its headings, for the search. */
export function sections_of({ slug, title, headings }: Page, markdown: string): Section[] {
	const sections: Section[] = [];

	for (const token of marked.lexer(markdown)) {
		const section = sections.at(-1);

		if (token.type === 'heading') {
			const { id, text } = headings[sections.length];
			sections.push({
				href: `#docs/${slug}/${id}`,
				page: title,
				heading: text,
				text: '',
				code: ''
			});
		} else if (section) {
			section[token.type === 'code' ? 'code' : 'text'] += `${plain_text([token])} `;
		}
	}

	return sections;
}
