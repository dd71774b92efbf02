import examples from 'virtual:examples';
import { list_drafts, read_draft, type StoredDraft } from './draft-store.ts';
import { ENTRY } from './files.ts';
import { decode_link, LinkError } from './link.ts';
import type { Origin } from './project.svelte.ts';

const BLANK = `<svelte:template name="Greeting" let:name>
	<h1>Hello {name}!</h1>
</svelte:template>

<Greeting name="world" />
`;

/** What opens when the address names nothing: the latest draft, or else the first example. */
export function default_origin(): Origin {
	const [latest] = list_drafts().drafts;
	return latest ? from_draft(latest) : from_example(examples[0].slug);
}

/** Finds what a URL fragment names, or throws a `LinkError`. */
export async function find_origin(hash: string): Promise<Origin> {
	const [kind, id, index] = hash.slice(1).split('/');

	switch (kind) {
		case '':
			return default_origin();

		case 'new':
			return { hash, title: 'Untitled', files: [{ name: ENTRY, source: BLANK }], trusted: true };

		case 'example':
			return from_example(id);

		case 'try': {
			const { default: pages } = await import('virtual:manual');
			const page = pages.find((page) => page.slug === id);
			const files = page?.examples[Number(index) - 1];
			if (!files) throw new LinkError('The manual has no such example. Look for it under Docs.');
			return { hash, title: `${page.title}, example ${index}`, files, trusted: true };
		}

		case 'draft': {
			const draft = read_draft(id);
			if (draft) return from_draft(draft);
			throw new LinkError(
				'This address names a draft that cannot be read in this browser. To pass a project on, use Share.'
			);
		}

		default:
			return { ...(await decode_link(hash.slice(1))), hash, trusted: false };
	}
}

function from_example(slug: string): Origin {
	const example = examples.find((example) => example.slug === slug);
	if (!example) throw new LinkError('There is no such example. Pick one under Examples.');

	const { title, files } = example;
	return { hash: `#example/${slug}`, title, files, trusted: true, example: slug };
}

function from_draft({ id, updated, ...rest }: StoredDraft): Origin {
	return { ...rest, hash: `#draft/${id}`, draft: { id, updated } };
}
