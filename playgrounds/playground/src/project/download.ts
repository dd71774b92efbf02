import { strToU8, zipSync } from 'fflate';
import type { Shared } from './link.ts';

/** Saves the files as a zip archive. It works whatever the size of the project. */
export function download({ title, files }: Shared): void {
	const entries = Object.fromEntries(files.map(({ name, source }) => [name, strToU8(source)]));
	// `unzip` reads names as UTF-8 only in an archive from Unix, which must then give permissions.
	const zip = zipSync(entries, { os: 3, attrs: 0o100644 * 2 ** 16 });
	const href = URL.createObjectURL(new Blob([zip.slice()], { type: 'application/zip' }));

	Object.assign(document.createElement('a'), { href, download: `${title}.zip` }).click();
	setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
