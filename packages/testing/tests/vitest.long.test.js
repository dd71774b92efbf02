import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { documented_files, install } from './project.js';

const SUITE = 'declarative/Suite.test.svelte';

/** The state of each test in `SUITE`. */
const DECLARED = {
	'needs no mount': 'passed',
	"outer > uses the suite's mount": 'passed',
	'outer > inner > gets it afresh': 'passed',
	'outer > nearer > uses the nearest mount, with context': 'passed',
	'outer > prefers its own mount, with live state': 'passed',
	'outer > awaits checks in order': 'passed',
	'outer > repeats for a': 'passed',
	'outer > repeats for b': 'passed',
	'modifiers > skip': 'skipped',
	'modifiers > todo': 'todo',
	'modifiers > skipIf function': 'skipped',
	'modifiers > skipIf value': 'skipped',
	'modifiers > runIf undefined': 'skipped',
	'modifiers > fails': 'passed',
	'modifiers > skip suite > a': 'skipped',
	'modifiers > todo suite > b': 'todo',
	'modifiers > skipIf suite > c': 'skipped',
	'modifiers > runIf suite > d': 'skipped',
	'snippets > hold the tests and checks': 'passed'
};

const projects = {};

beforeAll(async () => {
	for (const svelte of ['stock', 'fork']) projects[svelte] = await install('vitest', svelte);
});
afterAll(() => Object.values(projects).forEach((project) => project.remove()));

function declared_line(project, name) {
	const title = name.split(' > ').at(-1);
	return project.line(SUITE, title.startsWith('repeats') ? 'it="repeats' : `it="${title}"`);
}

describe.each(['stock', 'fork'])('Vitest with %s Svelte', (svelte) => {
	let project, run;

	beforeAll(async () => {
		project = projects[svelte];
		run = await project.vitest(...(svelte === 'stock' ? ['--exclude=fork/**'] : []));
	});

	const select = (name, file) =>
		run.tests.filter((test) => test.project === name && test.file === file);
	const place = (path, text) => `${path.split('/')[1]}:${project.line(path, text)}`;

	function passes(name, file, count) {
		const results = select(name, file).map(({ name, state, errors }) => ({ name, state, errors }));
		expect(results.filter(({ state }) => state !== 'passed')).toEqual([]);
		expect(results, run.output).toHaveLength(count);
	}

	describe.each(['jsdom', 'chromium'])('in %s', (name) => {
		test('runs tagged templates', () => {
			passes(name, 'closure.test.ts', 28);
			passes(name, 'runes.svelte.test.ts', 3);
			passes(name, 'fences.test.tsx', 4);
			passes(name, 'templates.test.js', svelte === 'fork' ? 6 : 0);
		});

		test('points stack traces at the line in the test file', () => {
			const results = [...select(name, 'throws.test.ts'), ...select(name, 'throws.svelte.test.js')];
			expect(results.map(({ errors }) => errors[0].frames[0])).toEqual([
				place('failing/throws.test.ts', "Error('in a script"),
				place('failing/throws.test.ts', 'missing.markup'),
				place('failing/throws.test.ts', "Error('in a fence"),
				place('failing/throws.test.ts', "Error('after"),
				place('failing/throws.svelte.test.js', 'missing.runes')
			]);
		});

		test('runs declarative tests, each at its own line', () => {
			expect(
				select(name, 'Suite.test.svelte').map(({ name, state, line }) => [name, state, line])
			).toEqual(
				Object.entries(DECLARED).map(([name, state]) => [name, state, declared_line(project, name)])
			);
		});

		test('runs them once when an ordinary test file renders them', () => {
			expect(select(name, 'imported.test.js').map(({ name, state }) => [name, state])).toEqual(
				Object.entries(DECLARED).map(([name, state]) => [`imported > ${name}`, state])
			);
		});

		test('obeys only and shuffle', () => {
			const states = select(name, 'Only.spec.svelte').map(({ state }) => state);
			expect(states).toEqual(['skipped', ...Array(21).fill('passed')]);
		});

		test('fails the declarative tests that must fail', () => {
			const file = 'failing/Failing.test.svelte';
			const results = select(name, 'Failing.test.svelte').map(({ state, errors: [error] }) => [
				state,
				error?.message,
				error?.frames[0]
			]);
			expect(results).toEqual([
				['failed', expect.stringContaining("'wrong'"), place(file, "'wrong'")],
				['failed', expect.stringContaining('has no <Check>'), place(file, 'it="no check"')],
				['failed', expect.stringContaining('has no <Check>'), place(file, 'under fails')],
				['failed', 'Expect test to fail', undefined],
				['passed', undefined, undefined]
			]);
		});
	});

	test('renders with vitest-browser-svelte', () => {
		passes('chromium', 'Browser.test.svelte', 2);
		passes('chromium', 'render.test.js', 1);
	});

	test('compiles for the server', () => {
		passes('server', 'render.test.js', 1);
		passes('server', 'Render.test.svelte', 1);
	});

	test('declares tests, and explains a tag, without the plugin', () => {
		passes('no-plugin', 'plain.test.js', 3);
	});

	test('reports broken files, and nothing else', () => {
		const errors = run.errors.map(({ message, frames }) => [frames[0], message]);
		expect(errors.sort()).toEqual([
			[
				place('broken/Renderless.test.svelte', '<Test'),
				expect.stringContaining('needs a `render`')
			],
			[place('broken/Stray.test.svelte', '<Check'), expect.stringContaining('inside a <Test>')],
			[place('broken/syntax.test.ts', '</div>'), expect.stringContaining('`</div>`')]
		]);
		expect(run.status).toBe(1);
	});

	test('prints the warnings that the project wants, at their lines', () => {
		expect(run.output).toContain(`${place('failing/throws.test.ts', '<img')}:3 \`<img>\``);
		expect(run.output).not.toMatch(
			/a11y_autofocus|\[svelte\]|\[vite-plugin-svelte\]|reloaded a test/
		);
	});
});

describe('the command line', () => {
	let project;
	beforeAll(() => void (project = projects.stock));

	async function list(...args) {
		const options = ['--project=jsdom', '--includeTaskLocation', ...args, '--json'];
		const { stdout } = await project.exec('vitest', ['list', SUITE, ...options]);
		return JSON.parse(stdout).map(({ name, location }) => [name, location.line]);
	}

	async function passed(...args) {
		const { tests } = await project.vitest('--project=jsdom', ...args);
		return tests.filter(({ state }) => state === 'passed').map(({ name }) => name);
	}

	const runnable = Object.keys(DECLARED).filter((name) => DECLARED[name] === 'passed');

	test('lists tests', async () => {
		expect(await list()).toEqual(runnable.map((name) => [name, declared_line(project, name)]));
	});

	test('lists tests without running the file', async () => {
		// A parser cannot know the outcome of a condition or a loop.
		const names = Object.keys(DECLARED)
			.filter((name) => (runnable.includes(name) || name.includes('If')) && !name.endsWith('for b'))
			.map((name) => name.replace('for a', 'for %s'));
		expect(await list('--static-parse')).toEqual(
			names.map((name) => [name, declared_line(project, name)])
		);
	});

	test('filters by name', async () => {
		expect(await passed(SUITE, '-t', 'outer repeats')).toEqual([
			'outer > repeats for a',
			'outer > repeats for b'
		]);
	});

	test('filters by line', async () => {
		expect(await passed(`${SUITE}:${project.line(SUITE, 'afresh')}`)).toEqual([
			'outer > inner > gets it afresh'
		]);
	});

	test('watches test files and what their markup imports', async () => {
		const files = (word, expected) => ({
			'dom/Word.svelte': word,
			'dom/watched.test.js': `import { expect, test } from 'vitest';
				import { show } from '../parts/show.js';
				test('tagged', () => {
					const Shown = svelte\`<script>import Word from './Word.svelte';</script><Word />\`;
					expect(show(Shown).text()).toBe('one');
				});`,
			'dom/watched.test.svelte': `<script>
				import { Check, Test } from 'svelte-template-testing/testing-library';
				import { expect } from 'vitest';
				import Word from './Word.svelte';
				</script>
				<Test it="declared">
					{#snippet mount()}<Word />{/snippet}
					<Check fn={({ container }) => expect(container.textContent).toBe('${expected}')} />
				</Test>`
		});
		const change = (name, ...words) => write_files(project.root, { [name]: files(...words)[name] });
		const reports = (states) =>
			vi.waitFor(
				() => {
					const { tests } = JSON.parse(project.read('report.json'));
					expect(Object.fromEntries(tests.map(({ name, state }) => [name, state]))).toMatchObject(
						states
					);
				},
				{ timeout: 90_000, interval: 200 }
			);

		write_files(project.root, files('one', 'one'));
		const args = [
			'watch',
			'watched',
			'--project=jsdom',
			'--reporter=./reporter.js',
			'--maxWorkers=1'
		];
		const child = spawn(
			process.execPath,
			[join(project.root, 'node_modules/vitest/vitest.mjs'), ...args],
			{
				cwd: project.root,
				env: { PATH: process.env.PATH },
				stdio: 'ignore'
			}
		);
		const exited = once(child, 'exit');
		onTestFinished(async () => {
			child.kill();
			await exited;
		});

		await reports({ tagged: 'passed', declared: 'passed' });
		change('dom/Word.svelte', 'two');
		await reports({ tagged: 'failed', declared: 'failed' });
		change('dom/watched.test.svelte', 'two', 'two');
		await reports({ declared: 'passed' });
	});
});

test('the documentation’s examples pass under its configuration', async () => {
	const project = projects.fork;
	const files = documented_files();
	write_files(join(project.root, 'docs'), files);

	const { stdout, stderr } = await project.exec('vitest', [
		'run',
		'--dir=docs',
		'--config=docs/vite.config.js',
		'--reporter=json',
		'--maxWorkers=1'
	]);
	const results = JSON.parse(stdout.slice(stdout.indexOf('{"'))).testResults.map(
		({ name, status }) => [name.split('/').at(-1), status]
	);
	const expected = Object.keys(files).filter((name) => name.includes('.test.'));
	expect(expected.length).toBeGreaterThan(5);
	expect(results.sort(), stdout + stderr).toEqual(expected.sort().map((name) => [name, 'passed']));
});

test('the published types describe tags, exports and components', async () => {
	const { stdout, status } = await projects.stock.exec('tsc', ['-p', 'types']);
	expect([stdout, status]).toEqual(['', 0]);
});
