import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Source {
	filename: string;
	code: string;
}

/** One library in runes mode with TypeScript, and one in legacy mode. */
const LIBRARIES = ['bits-ui', 'carbon-components-svelte'];

/** Real components with no template, picked at even steps through the libraries. */
export function library_files(count: number): Source[] {
	const paths = LIBRARIES.flatMap((library) => {
		const folder = fileURLToPath(new URL(`../../node_modules/${library}`, import.meta.url));
		return readdirSync(folder, { recursive: true, encoding: 'utf8' })
			.filter((path) => path.endsWith('.svelte') && !path.includes('node_modules'))
			.sort()
			.map((path) => join(folder, path));
	});

	return Array.from({ length: count }, (_, i) => {
		const filename = paths[Math.floor((i * paths.length) / count)];
		return { filename, code: readFileSync(filename, 'utf8') };
	});
}

const body = (i: number): string => `
<article class="card card-${i}" class:empty={count === 0}>
	<h2>{title}</h2>
	{#if count > ${i}}<p class="note">{count} items</p>{/if}
</article>

<style>
	.card-${i} { padding: ${i}px; }
	.empty { opacity: 0.5; }
	h2 + .note { color: gray; }
</style>
`;

const times = (count: number, line: (i: number) => string): string =>
	Array.from({ length: count }, (_, i) => line(i)).join('\n');

const host = (count: number, imports: string): string => `
<script>
	${imports}
	let { title, count } = $props();
</script>

${times(count, (i) => `<section><Card${i} {title} count={count + ${i}} /></section>`)}
`;

/** A page that uses `count` styled cards, each a template in the same file. */
export function cards_as_templates(count: number): Source[] {
	const definitions = times(
		count,
		(i) => `<svelte:template name="Card${i}" let:title let:count>${body(i)}</svelte:template>`
	);
	return [{ filename: 'Page.svelte', code: host(count, '') + definitions }];
}

/** The same page with each card in a file of its own. */
export function cards_as_files(count: number): Source[] {
	const imports = times(count, (i) => `import Card${i} from './Card${i}.svelte';`);
	const cards = Array.from({ length: count }, (_, i) => ({
		filename: `Card${i}.svelte`,
		code: `<script>let { title, count } = $props();</script>${body(i)}`
	}));
	return [{ filename: 'Page.svelte', code: host(count, imports) }, ...cards];
}
