// `crypto.subtle` is missing on a plain `http:` address, such as a phone gets with `HOST=0.0.0.0`.
import { sha1 } from '@noble/hashes/legacy.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { unpackTar } from 'modern-tar';
import { is_record } from '../project/files.ts';
import { gunzip } from '../streams.ts';
import { PackageFault } from './fault.ts';
import { megabytes } from './limits.ts';

/** What a registry says of a tarball. Packages from before 2017 have only `shasum`. */
export interface Dist {
	tarball: string;
	integrity?: string;
	shasum?: string;
}

export interface Package {
	name: string;
	version: string;
	/** `name@version` */
	id: string;
	manifest: Record<string, unknown>;
	/** The bytes of each file, by its path in the package. */
	files: Map<string, Uint8Array>;
}

export function is_intact(bytes: Uint8Array, { integrity, shasum }: Dist): boolean {
	const hashes = String(integrity)
		.split(' ')
		.filter((hash) => hash.startsWith('sha512-'));
	if (hashes.length === 0) return bytesToHex(sha1(bytes)) === shasum;
	return hashes.includes(`sha512-${btoa(String.fromCharCode(...sha512(bytes)))}`);
}

export async function unpack(
	name: string,
	version: string,
	tarball: Uint8Array<ArrayBuffer>,
	limit: number
): Promise<Package> {
	const id = `${name}@${version}`;

	try {
		const tar = await gunzip(tarball, limit);
		if (!tar) {
			const message = `\`${id}\` unpacks to more than the limit of ${megabytes(limit)}`;
			throw new PackageFault('package_too_large', message);
		}

		const entries = await unpackTar(tar, { strip: 1, filter: ({ type }) => type === 'file' });
		const files = new Map(
			entries.map(({ header, data }) => [header.name, data ?? new Uint8Array()])
		);

		const manifest: unknown = JSON.parse(text_of({ files }, 'package.json')!);
		if (is_record(manifest)) return { name, version, id, manifest, files };
	} catch (error) {
		if (error instanceof PackageFault) throw error;
	}

	throw new PackageFault('package_invalid', `The tarball of \`${id}\` holds no readable package`);
}

/** The text of a file, without a BOM. */
export function text_of({ files }: Pick<Package, 'files'>, path: string): string | undefined {
	const bytes = files.get(path);
	return bytes && new TextDecoder().decode(bytes);
}
