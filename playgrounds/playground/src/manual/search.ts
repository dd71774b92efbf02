import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';

/** A heading of the manual, with what stands under it. */
export interface Section {
	href: string;
	page: string;
	heading: string;
	text: string;
	code: string;
}

export interface Match extends Pick<Section, 'href' | 'page' | 'heading'> {
	/** Some of its text, from near the first word that was found. */
	excerpt: string;
}

const MAX_MATCHES = 12;
const EXCERPT = 110;
const FILLERS = new Set('a an and can do does how i in is it my of on the to with'.split(' '));

const words_of = (text: string): string[] =>
	(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.has(word));
const stems_of = (text: string): string[] => words_of(text).map(stemmer);

/** A phrase must have the very words, but for their plural. */
const phrase = (text: string): string => ` ${words_of(text).join(' ')} `.replaceAll('s ', ' ');

/** Returns a function that finds the sections for a query, the best first. */
export function create_search(sections: Section[]): (query: string) => Match[] {
	const index = new MiniSearch({
		fields: ['heading', 'page', 'text', 'code'],
		tokenize: stems_of,
		searchOptions: {
			boost: { heading: 4, code: 0.5 },
			// The last word may be half typed, and a long one mistyped.
			prefix: (_, i, terms) => i === terms.length - 1,
			fuzzy: (term) => (term.length > 4 ? 1 : false)
		}
	});
	index.addAll(sections.map((section, id) => ({ ...section, id })));

	// No phrase reaches from one clause into the next.
	const phrases = sections.map(({ heading, text }) => [
		text
			.split(/[.,:;·] /)
			.map(phrase)
			.join('|'),
		phrase(heading)
	]);

	return (query) => {
		const wanted = phrase(query);
		const is_phrase = stems_of(query).length > 1;

		// Words that stand together, as in the query, say more than the same words apart.
		const closeness = (id: number): number =>
			is_phrase ? phrases[id].findLastIndex((text) => text.includes(wanted)) : 0;

		const with_all = index.search(query, { combineWith: 'AND' });
		const found = with_all.length > 0 ? with_all : index.search(query);
		found.sort((a, b) => closeness(b.id) - closeness(a.id));

		return found.slice(0, MAX_MATCHES).map(({ id, terms }) => {
			const { href, page, heading, text } = sections[id];
			return { href, page, heading, excerpt: excerpt_of(text, terms) };
		});
	};
}

function excerpt_of(text: string, stems: string[]): string {
	const words = text.trim().split(/\s+/);
	const first = words.findIndex((word) => stems_of(word).some((stem) => stems.includes(stem)));
	const start = Math.max(0, first - 4);
	const rest = words.slice(start).join(' ');

	return `${start > 0 ? '…' : ''}${rest.slice(0, EXCERPT)}${rest.length > EXCERPT ? '…' : ''}`;
}
