import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases } from './cases.js';
import { bin, diagnose, mark, official_check, project_with, unmark } from './project.js';

const sources = Object.fromEntries(
	Object.entries(cases).map(([name, text]) => [name, unmark(text)])
);

// Of a long message from `tsc`, svelte-check reads only where it starts.
const starts = (marked) => marked.replaceAll('»', '');

describe.each([
	[[], (marked) => marked, Object.keys(cases)],
	// This mode takes a file with no script for JavaScript, as the manual says.
	[['--incremental'], starts, Object.keys(cases).filter((name) => name !== 'OnlyGenerics.svelte')]
])('check %j', (options, view, names) => {
	let project, result;

	beforeAll(async () => {
		project = project_with(Object.fromEntries(names.map((name) => [name, sources[name]])));
		result = await diagnose(project.root, [bin, 'check'], ...options);
	});
	afterAll(() => project.remove());

	test.each(names)('%s', (name) => {
		expect(view(mark(sources[name], result.of(name)))).toBe(view(cases[name]));
	});

	test('fails', () => {
		expect(result.status).toBe(1);
	});
});

test('a project with no template gets the report of svelte-check', async () => {
	const { root, remove } = project_with({
		'Quoted.svelte': sources['Quoted.svelte'],
		'Plain.svelte': '<img src={nope} /><svelte:component this="Row" />',
		'Styled.svelte': '<p>a</p><style>p { colr: red } a { color: red }</style>'
	});
	try {
		const theirs = await diagnose(root, [official_check]);
		const ours = await diagnose(root, [bin, 'check']);
		expect(theirs.diagnostics.length).toBeGreaterThan(3);
		expect([ours.status, ours.diagnostics]).toEqual([theirs.status, theirs.diagnostics]);
	} finally {
		remove();
	}
});

test('--incremental shares no cache with svelte-check', async () => {
	const names = ['Props.svelte', 'Styles.svelte'];
	const { root, remove } = project_with(
		Object.fromEntries(names.map((name) => [name, sources[name]]))
	);
	try {
		const theirs = await diagnose(root, [official_check], '--incremental');
		expect(theirs.of('Props.svelte')).toEqual([]);

		const ours = await diagnose(root, [bin, 'check'], '--incremental');
		for (const name of names)
			expect(starts(mark(sources[name], ours.of(name)))).toBe(starts(cases[name]));

		const again = await diagnose(root, [official_check], '--incremental');
		expect(again.diagnostics).toEqual(theirs.diagnostics);
	} finally {
		remove();
	}
});
