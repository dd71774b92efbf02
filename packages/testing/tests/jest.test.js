import { basename } from 'node:path';
import { write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { documented_files, install } from './project.js';

describe.each(['stock', 'fork'])('Jest with %s Svelte', (svelte) => {
	let project, files, stderr;

	beforeAll(async () => {
		project = await install('jest', svelte);
		const documented = Object.entries(documented_files());
		write_files(
			project.root,
			Object.fromEntries(documented.filter(([name]) => !name.includes('.test.')))
		);

		const args = ['--json', '--runInBand', '--cacheDirectory=.cache', '--testTimeout=60000'];
		const outcome = await project.exec('jest', args, { NODE_OPTIONS: '--experimental-vm-modules' });
		stderr = outcome.stderr;
		files = Object.fromEntries(
			JSON.parse(outcome.stdout).testResults.map((file) => [basename(file.name), file])
		);
	});
	afterAll(() => project?.remove());

	const states = (file) => files[file].assertionResults.map(({ status }) => status);
	const place = (file, text) => `${file}:${project.line(file, text)}:`;

	test('runs templates under the documented configuration', () => {
		expect(states('passing.test.ts'), stderr).toEqual(Array(4).fill('passed'));
	});

	test('compiles <svelte:template> if the project’s Svelte does', () => {
		expect(files['fork.test.js'].status, stderr).toBe(svelte === 'fork' ? 'passed' : 'failed');
	});

	test('points stack traces at the test file', () => {
		const frames = files['failing.test.js'].assertionResults.map(
			({ failureMessages }) => failureMessages[0].match(/failing\.test\.js:\d+:/)[0]
		);
		expect(frames).toEqual([
			place('failing.test.js', 'missing.markup'),
			place('failing.test.js', 'throw new')
		]);
	});

	test('points errors and warnings at the test file', () => {
		expect(files['syntax.test.js'].message).toContain(
			`${place('syntax.test.js', '</div>')}2 \`</div>\``
		);
		expect(stderr).toContain(`${place('failing.test.js', '<img')}3 \`<img>\``);
	});

	test('explains a tag that was not compiled', () => {
		expect(states('uncompiled.test.cjs'), stderr).toEqual(['passed']);
	});
});
