// A released format never changes. A new one gets the next number, and this one stays readable.
import { gunzip } from '../streams.ts';
import { count, is_record, read_files, read_title, size_fault, type SourceFile } from './files.ts';

export const MAX_LINK = 100_000;

/** Above the JSON of any project within the limits: a character takes at most six bytes. */
const MAX_UNPACKED = 4_000_000;

const DAMAGED =
	'This link is damaged. It may have been cut short on its way: ask for it again, and copy all of it.';

/** Its message is meant for the user. */
export class LinkError extends Error {}

export interface Shared {
	title: string;
	files: SourceFile[];
}

/** Returns the URL fragment, without `#`. */
export async function encode_link({ title, files }: Shared): Promise<string> {
	const fault = size_fault(files);
	if (fault) throw new LinkError(`${fault} Remove some code to share it.`);

	const json = JSON.stringify({ title, files });
	const stream = new Blob([json]).stream().pipeThrough(new CompressionStream('gzip'));
	const fragment = `v1.${to_base64url(new Uint8Array(await new Response(stream).arrayBuffer()))}`;

	if (fragment.length > MAX_LINK) {
		throw new LinkError(
			`The link would have ${over_limit(fragment)} Remove some code to share it.`
		);
	}
	return fragment;
}

export async function decode_link(fragment: string): Promise<Shared> {
	if (fragment.length > MAX_LINK) throw too_large(`It has ${over_limit(fragment)}`);

	const [, version, payload] = /^v(\d{1,9})\.(.*)$/s.exec(fragment) ?? [];
	if (Number(version) > 1) {
		throw new LinkError(
			`This link has format ${version}, from a later playground. Open it in an up-to-date one.`
		);
	}
	if (version !== '1') throw new LinkError(DAMAGED);

	let data: unknown;
	try {
		data = JSON.parse(await unpack(from_base64url(payload)));
	} catch (error) {
		throw error instanceof LinkError ? error : new LinkError(DAMAGED);
	}

	if (!is_record(data)) throw new LinkError(DAMAGED);

	const files = read_files(data.files);
	if (!files) throw new LinkError(DAMAGED);

	const fault = size_fault(files);
	if (fault) throw too_large(fault);
	return { title: read_title(data.title), files };
}

function over_limit(fragment: string): string {
	return `${count(fragment.length)} characters, and the limit is ${count(MAX_LINK)}.`;
}

function too_large(reason: string): LinkError {
	return new LinkError(`This link is too large to open. ${reason} Ask for a smaller project.`);
}

async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
	const unpacked = await gunzip(bytes, MAX_UNPACKED);
	if (!unpacked) throw too_large(`It unpacks to more than ${count(MAX_UNPACKED)} bytes.`);
	return new TextDecoder('utf-8', { fatal: true }).decode(unpacked);
}

function to_base64url(bytes: Uint8Array): string {
	const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
	return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function from_base64url(text: string): Uint8Array<ArrayBuffer> {
	const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
	return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
