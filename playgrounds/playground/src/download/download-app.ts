import tarballs from 'virtual:tarballs';
import type { Project } from '../project/project.svelte.ts';
import document_source from '../sandbox/frame.html?raw';
import { slug_of, TARBALL_FOLDER, vite_app } from './vite-app.ts';
import { save_zip } from './zip.ts';

/** Saves a project as a Vite app. Throws if the site does not give our tarballs. */
export async function download_app({ title, files, needs }: Project): Promise<void> {
	const fetched = await Promise.all(
		tarballs.map(async ({ name, file, url }) => {
			const response = await fetch(url);
			if (!response.ok) throw new Error(`${file} did not load`);
			return {
				name,
				path: `${TARBALL_FOLDER}/${file}`,
				bytes: new Uint8Array(await response.arrayBuffer())
			};
		})
	);

	const texts = vite_app({
		...(needs ?? { async: false, versions: new Map() }),
		title,
		files,
		tarballs: Object.fromEntries(fetched.map(({ name, path }) => [name, path])),
		css: new DOMParser().parseFromString(document_source, 'text/html').querySelector('style')!
			.textContent
	});

	const folder = slug_of(title);
	const contents = [
		...Object.entries(texts),
		...fetched.map(({ path, bytes }) => [path, bytes] as const)
	];
	save_zip(
		folder,
		contents.map(([path, content]) => [`${folder}/${path}`, content])
	);
}
