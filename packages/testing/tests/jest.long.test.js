import { basename, join } from 'node:path';
import { run, write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { documented_files, install } from './project.js';

const ARGS = ['--json', '--runInBand', '--cacheDirectory=.cache', '--testTimeout=60000'];
const ESM = { NODE_OPTIONS: '--experimental-vm-modules' };

describe.each(['stock', 'fork'])('Jest with %s Svelte', (svelte) => {
	let project, files, stderr;

	beforeAll(async () => {
		project = await install('jest', svelte);
		const documented = Object.entries(documented_files());
		write_files(
			project.root,
			Object.fromEntries(documented.filter(([name]) => !name.includes('.test.')))
		);

		const outcome = await project.exec('jest', ARGS, ESM);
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

	test('runs in a CommonJS project, beside its CommonJS tests', async () => {
		const documented = Object.entries(documented_files());
		const named = (pattern) => documented.filter(([name]) => pattern.test(name));
		const button = (...imports) => `${imports.join('\n')}
			import { render } from '@testing-library/svelte';
			import { svelte } from 'svelte-template-testing';

			test('renders', () => {
				expect(render(svelte\`<Button>{label}</Button>\`).container.textContent).toBe('Save');
			});`;

		const root = join(project.root, 'commonjs');
		write_files(root, {
			...Object.fromEntries(named(/^(babel|jest)\.config|^svelte-transform|^Button\.svelte$/)),
			'package.json': '{ "name": "commonjs" }',
			'old.test.js': "test('requires', () => expect(require('node:path').sep).toHaveLength(1));",
			'one.test.mjs': button("import Button from './Button.svelte';", "const label = 'Save';"),
			'two.test.mts': button("import Button from './Button.svelte';", "const label = 'Save';"),
			'src/package.json': '{ "type": "module" }',
			'src/label.svelte.js': "export const state = $state({ label: 'Save' });",
			'src/folder.test.js': button(
				"import Button from '../Button.svelte';",
				"import { state } from './label.svelte.js';",
				'const { label } = state;'
			)
		});

		const { stdout, stderr } = await run(
			join(project.root, 'node_modules/.bin/jest'),
			ARGS,
			root,
			ESM
		);
		expect(JSON.parse(stdout || '{}'), stderr).toMatchObject({ success: true, numPassedTests: 4 });
	});

	test('explains a tag that was not compiled', () => {
		expect(states('uncompiled.test.cjs'), stderr).toEqual(['passed']);
	});
});
