import { expect, test } from 'vitest';
import { decode_draft, DRAFT_PREFIX, encode_draft } from '../src/project/draft.ts';
import { frozen } from './frozen.js';

const drafts = frozen('drafts');
const [{ value, expected }] = drafts;
const changed = (fields) => JSON.stringify({ ...JSON.parse(value), ...fields });

test.each(drafts)('the frozen draft $name opens whole', ({ key, value, expected }) => {
	expect(key.startsWith(DRAFT_PREFIX)).toBe(true);
	expect(decode_draft(value)).toEqual(expected);
});

test('the format that is written has frozen drafts', () => {
	const { version } = JSON.parse(encode_draft(expected));
	expect(drafts.map(({ value }) => JSON.parse(value).version)).toContain(version);
});

test('a draft over the limits of a project still opens, so that it can be cut down', () => {
	const draft = { ...expected, files: [{ name: 'App.svelte', source: 'é'.repeat(600_000) }] };
	expect(decode_draft(encode_draft(draft))).toEqual(draft);
});

test('damage outside the files loses no code, and grants no trust', () => {
	expect(decode_draft(changed({ title: 1, updated: 'now', example: {}, trusted: 'yes' }))).toEqual({
		title: 'Untitled',
		updated: 0,
		example: null,
		trusted: false,
		files: expected.files
	});
});

test.each([
	['cut short', value.slice(0, -5)],
	['not an object', 'null'],
	['in a later format', changed({ version: 99 })],
	['without files', changed({ files: [] })]
])('a draft that is %s is not read', (_, text) => {
	expect(decode_draft(text)).toBe(null);
});
