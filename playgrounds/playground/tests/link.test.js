import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decode_link, encode_link, LinkError } from '../src/project/link.ts';
import { frozen } from './frozen.js';

const links = frozen('links');
const app = (source) => ({ name: 'App.svelte', source });
const pack = (text) => `v1.${gzipSync(text).toString('base64url')}`;
const link_to = (...files) => pack(JSON.stringify({ files }));

test.each(links)('the frozen link $name opens whole', async ({ fragment, expected }) => {
	expect(await decode_link(fragment)).toEqual(expected);
});

test('the format that is written has frozen links', async () => {
	const [version] = (await encode_link(links[0].expected)).split('.');
	expect(links.map(({ fragment }) => fragment.split('.')[0])).toContain(version);
});

test('any text survives, in characters that no URL escapes', async () => {
	const project = { title: '#?&', files: [app('\0 \ud800 \u2028 é 🧮 "\\'.repeat(5000))] };
	const fragment = await encode_link(project);

	expect(fragment).toMatch(/^v1\.[\w-]+$/);
	expect(await decode_link(fragment)).toEqual(project);
});

test('a BOM and CRLF give the same project as clean text', async () => {
	const { files } = await decode_link(link_to(app('\uFEFF<p>\r\n\té\r\n</p>')));
	expect(files).toEqual([app('<p>\n\té\n</p>')]);
});

test('a link that is cut short anywhere is called damaged', async () => {
	const { fragment } = links[0];

	for (let length = 1; length < fragment.length; length += 1) {
		await expect(decode_link(fragment.slice(0, length))).rejects.toThrow('This link is damaged');
	}
});

test.each([
	[
		'a changed character',
		links[0].fragment.replace(/(?<=^.{60})./, (c) => (c === 'A' ? 'B' : 'A'))
	],
	['no base64', 'v1.%%%'],
	['no JSON', pack('{')],
	['no object', pack('null')],
	['no UTF-8', pack(Buffer.from([0x22, 0xff, 0x22]))],
	['no App.svelte', link_to({ name: 'a.js', source: '' })],
	['one name twice', link_to(app('a'), app('b'))],
	['a path for a name', link_to(app(''), { name: '../a.js', source: '' })],
	['a source that is no text', link_to(app(1))]
])('a link with %s is called damaged', async (_, fragment) => {
	const error = await decode_link(fragment).catch((error) => error);
	expect(error).toBeInstanceOf(LinkError);
	expect(error.message).toContain('This link is damaged');
});

test('a later format is named', async () => {
	await expect(decode_link('v99.abc')).rejects.toThrow('format 99, from a later playground');
});

const modules = (length) => Array.from({ length }, (_, i) => ({ name: `${i}.js`, source: '' }));

test.each([
	['100,001 characters, and the limit is 100,000', 'v1.'.padEnd(100_001, 'A')],
	['unpacks to more than 4,000,000 bytes', link_to(app(' '.repeat(5_000_000)))],
	['500,001 characters, and the limit is 500,000', link_to(app(' '.repeat(500_001)))],
	['51 files, and the limit is 50', link_to(app(''), ...modules(50))]
])('an oversized link is refused: %s', async (message, fragment) => {
	await expect(decode_link(fragment)).rejects.toThrow(message);
});

test('a project at the limits can be shared', async () => {
	const project = { title: 'Full', files: [app('\0'.repeat(500_000)), ...modules(49)] };
	expect(await decode_link(await encode_link(project))).toEqual(project);
});

test('no link is made that would not open', async () => {
	const noise = createHash('shake256', { outputLength: 90_000 }).digest('base64');
	const share = (source) => encode_link({ title: 'Large', files: [app(source)] });

	await expect(share(noise)).rejects.toThrow('the limit is 100,000');
	await expect(share(' '.repeat(500_001))).rejects.toThrow('the limit is 500,000');
});
