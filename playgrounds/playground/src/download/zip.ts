import { strToU8, zipSync } from 'fflate';

/** Saves files, given by their paths, as a zip archive. */
export function save_zip(
	name: string,
	files: [path: string, content: string | Uint8Array][]
): void {
	const entries = files.map(([path, content]) => [
		path,
		typeof content === 'string' ? strToU8(content) : content
	]);
	// `unzip` reads names as UTF-8 only in an archive from Unix, which must then give permissions.
	const zip = zipSync(Object.fromEntries(entries), { os: 3, attrs: 0o100644 * 2 ** 16 });
	const href = URL.createObjectURL(new Blob([zip.slice()], { type: 'application/zip' }));

	Object.assign(document.createElement('a'), { href, download: `${name}.zip` }).click();
	setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
