import { write_files } from 'harness/project';
import { describe, expect, test } from 'vitest';
import { create_app, json, package_json, round_trip } from './support.js';

const PRETTIER = { prettier: '^3.8.3', 'prettier-plugin-svelte': '^4.1.0' };
const ESLINT = { eslint: '^10.4.1', 'eslint-plugin-svelte': '^3.19.0' };
const CHECKERS = { sv: '^0.17.0', 'svelte-check': '^4.1.0' };
const SETTING = 'svelte.language-server.ls-path';
const SERVER = 'node_modules/svelte-template-tools/bin/language-server.js';

/** Shortens the tables: `SVELTE`, `TAILWIND` and `OURS` stand for the plugins' names. */
const spell = (text) =>
	text
		.replaceAll('SVELTE', 'prettier-plugin-svelte')
		.replaceAll('TAILWIND', 'prettier-plugin-tailwindcss')
		.replaceAll('OURS', 'prettier-plugin-svelte-template');

test('an app without a tool gets nothing for it', async () => {
	const { adopted, manifest } = await round_trip({
		'package.json': package_json({ prettier: '^3.0.0', eslint: '^9.0.0' })
	});
	expect(Object.keys(manifest.devDependencies).join(' ')).toBe(
		'eslint prettier svelte svelte-template-tools'
	);
	expect(Object.keys(adopted).filter((name) => !name.startsWith('.svelte-template'))).toEqual([
		'package.json'
	]);
});

describe('Prettier', () => {
	test.each([
		[
			'.prettierrc',
			'{"plugins":["SVELTE","TAILWIND"]}',
			'{"plugins":["SVELTE","TAILWIND", "OURS"]}'
		],
		[
			'.prettierrc',
			'plugins:\n- SVELTE # markup\n- TAILWIND\nsemi: false\n',
			'plugins:\n- SVELTE # markup\n- TAILWIND\n- OURS\nsemi: false\n'
		],
		['.prettierrc.yml', "plugins:  ['SVELTE']\n", "plugins:  ['SVELTE', 'OURS']\n"],
		[
			'.prettierrc.json5',
			"{overrides:[{options:{plugins:['SVELTE']}}]}",
			"{overrides:[{options:{plugins:['SVELTE', 'OURS']}}]}"
		],
		[
			'prettier.config.ts',
			"export default {\r\n plugins: [\r\n  'SVELTE', // é\r\n  ...more // last\r\n ]\r\n} satisfies C;",
			"export default {\r\n plugins: [\r\n  'SVELTE', // é\r\n  ...more, // last\r\n  'OURS'\r\n ]\r\n} satisfies C;"
		],
		[
			'.prettierrc.cjs',
			"module.exports={plugins:[require.resolve('SVELTE')]}",
			"module.exports={plugins:[require.resolve('SVELTE'), require.resolve('OURS')]}"
		],
		[
			'prettier.config.js',
			"import * as s from 'SVELTE';export default {plugins:[s]}",
			"import * as s from 'SVELTE';export default {plugins:[s, 'OURS']}"
		],
		// This one passes `prettier --check`, and must go on doing so.
		[
			'.prettierrc',
			'{\n  "plugins": ["SVELTE", "TAILWIND"]\n}\n',
			'{\n  "plugins": [\n    "SVELTE",\n    "TAILWIND",\n    "OURS"\n  ]\n}\n'
		]
	])('%s: %j', async (name, before, after) => {
		const files = { 'package.json': package_json(PRETTIER), [name]: spell(before) };
		const { adopted, manifest, stderr } = await round_trip(files);
		expect(adopted[name]).toBe(spell(after));
		expect(manifest.devDependencies).toHaveProperty(spell('OURS'));
		expect(stderr).toBe('');
	});

	test('in package.json and on the command line', async () => {
		const { manifest } = await round_trip({
			'package.json': package_json(PRETTIER, {
				prettier: { plugins: [spell('SVELTE')] },
				scripts: { lint: spell('prettier --plugin SVELTE --plugin=TAILWIND -c . && eslint .') }
			})
		});
		expect(manifest.prettier.plugins).toEqual([spell('SVELTE'), spell('OURS')]);
		expect(manifest.scripts.lint).toBe(
			spell('prettier --plugin SVELTE --plugin=TAILWIND --plugin OURS -c . && eslint .')
		);
	});

	test.each([
		['.prettierrc.toml', 'plugins = ["SVELTE"]', '.prettierrc.toml: TOML'],
		['.prettierrc.js', "export default { plugins: 'SVELTE'.split() }", 'not in a plain list'],
		['.prettierrc.js', "export default {\n plugins: ['SVELTE' }", '.prettierrc.js:2:'],
		['.prettierrc', '"@company/prettier-config"', 'In the one that you share']
	])('%s: %j gets the line to add', async (name, text, reason) => {
		const files = { 'package.json': package_json(PRETTIER), [name]: spell(text) };
		const { adopted, manifest, stderr } = await round_trip(files);
		expect(adopted[name]).toBe(spell(text));
		expect(manifest.devDependencies).toHaveProperty(spell('OURS'));
		expect(stderr).toContain(reason);
		expect(stderr).toContain(spell('`plugins`:\n    "OURS"\n'));
	});

	test('puts ours after Tailwind, and the official plugin before it', async () => {
		const app = create_app({
			'package.json': package_json({ prettier: '^3.8.3', [spell('OURS')]: 'file:x.tgz' }),
			'.prettierrc': spell('{"plugins":["OURS", "TAILWIND"]}')
		});
		await app.init();
		expect(app.read('.prettierrc')).toBe(spell('{"plugins":["TAILWIND", "OURS"]}'));
		await app.leave();
		expect(app.read('.prettierrc')).toBe(spell('{"plugins":["SVELTE", "TAILWIND"]}'));
		expect(app.manifest().devDependencies).toHaveProperty(spell('SVELTE'));
	});

	test('leaves a new major version to the user', async () => {
		const config = spell('{"plugins":["SVELTE"]}');
		const { adopted, stderr } = await round_trip({
			'package.json': package_json({ ...PRETTIER, [spell('SVELTE')]: '^3.4.0' }),
			'.prettierrc': config
		});
		expect(adopted['.prettierrc']).toBe(config);
		expect(stderr).toContain('npm add -D "prettier-plugin-svelte@^4.');
	});
});

describe('ESLint', () => {
	const IMPORT = 'import svelte from "eslint-plugin-svelte"; // eslint-plugin-svelte\n';
	const files = (config) => ({ 'package.json': package_json(ESLINT), 'eslint.config.js': config });

	test('changes the import, and raises the range to what our plugin needs', async () => {
		const rest = "export default [svelte.configs['flat/base'], { settings: { svelte: {} } }];";
		const { adopted, manifest } = await round_trip(files(IMPORT + rest));
		expect(adopted['eslint.config.js']).toBe(IMPORT.replace('svelte"', 'svelte-template"') + rest);
		expect(manifest.devDependencies['eslint-plugin-svelte']).not.toBe('^3.19.0');
	});

	test.each([
		[`${IMPORT}export default [{ plugins: { svelte } }];`, ':2:30: this needs more'],
		[`${IMPORT}export default [{ processor: svelte.processors.svelte }];`, ':2:30: this needs'],
		[`${IMPORT}import parser from 'svelte-eslint-parser';`, ':2:20: the official parser'],
		["import { configs } from 'eslint-plugin-svelte';", ':1:25: this is not a default import'],
		["export { default } from '@company/eslint-config';", 'no eslint.config.js here imports']
	])('%j gets the lines to add', async (config, reason) => {
		const { adopted, stderr } = await round_trip(files(config));
		expect(adopted['eslint.config.js']).toBe(config);
		expect(stderr).toContain(reason);
		expect(stderr).toContain(
			"    import templates from 'eslint-plugin-svelte-template';\n    ...templates.configs.base\n"
		);
	});

	test('leave keeps what tests with inline components need', async () => {
		const app = create_app({
			'package.json': package_json({ ...ESLINT, 'svelte-template-testing': 'file:/a.tgz' }),
			'eslint.config.js': `${IMPORT}export default [{ rules: { 'svelte-template/uses-vars': 2 } }];`
		});
		await app.init();
		await app.leave();

		const kept = Object.values(app.manifest().devDependencies).filter((spec) =>
			/^file:/.test(spec)
		);
		const tarballs = Object.keys(app.files()).filter((name) => name.endsWith('.tgz'));
		expect(tarballs).toHaveLength(2);
		expect(kept).toEqual(tarballs.sort().map((name) => `file:./${name}`));
	});
});

describe('scripts', () => {
	test('a call of svelte-check changes, and nothing that only has its name', async () => {
		const changed = {
			a: 'svelte-kit sync && CHECK --tsconfig ./tsconfig.json',
			b: 'A=1 CHECK | tee svelte-check.log; npx --no CHECK',
			c: '(cd é && cross-env A=1 CHECK) || pnpm exec CHECK'
		};
		const kept = { d: 'npm run svelte-check', e: 'yarn svelte-check', f: 'rm -r .svelte-check' };
		const scripts = (check, sv) => ({
			...JSON.parse(JSON.stringify(changed).replaceAll('CHECK', check)),
			...kept,
			'svelte-check': `${sv} --watch`
		});

		const { manifest, stderr } = await round_trip({
			'package.json': package_json(CHECKERS, { scripts: scripts('svelte-check', 'sv check') })
		});
		expect(manifest.scripts).toEqual(scripts('svelte-template check', 'svelte-template check'));
		expect(stderr).toBe('');
	});

	test('a call changes behind any launcher', async () => {
		const calls = {
			'sv check -C app --watch': 'CHECK --workspace app --watch',
			'sv check --cwd=app': 'CHECK --workspace=app',
			'npx -p svelte-check svelte-check': 'npx CHECK',
			'npx --yes --package=sv@0.17 sv check': 'npx --yes CHECK',
			'npx sv@latest check': 'npx CHECK',
			'pnpm dlx svelte-check@4': 'pnpm exec CHECK',
			'npm exec -w app -- svelte-check': 'npm exec -w app -- CHECK',
			'pnpm --filter app exec svelte-check': 'pnpm --filter app exec CHECK',
			'pnpm -w svelte-check': 'pnpm -w CHECK',
			'yarn run svelte-check': 'yarn run CHECK',
			'./node_modules/.bin/svelte-check': './node_modules/.bin/CHECK',
			'dotenv -e .env -- svelte-check': 'dotenv -e .env -- CHECK',
			'with-secrets --stage dev -- svelte-check': 'with-secrets --stage dev -- CHECK',
			'concurrently "vite dev" "sv check --watch"': 'concurrently "vite dev" "CHECK --watch"',
			"sh -c 'cd é && svelte-check'": "sh -c 'cd é && CHECK'"
		};
		const scripts = { ...Object.keys(calls) };
		const { manifest, stderr } = await round_trip({
			'package.json': package_json(CHECKERS, { scripts })
		});
		expect(Object.values(manifest.scripts)).toEqual(
			Object.values(calls).map((call) => call.replace('CHECK', 'svelte-template check'))
		);
		expect(stderr).toBe('');
	});

	test('svelte-package changes too, and comes back from a script that was edited since', async () => {
		const scripts = { prepack: 'svelte-kit sync && svelte-package -o out && publint' };
		const files = { 'package.json': package_json({ '@sveltejs/package': '^2.5.0' }, { scripts }) };
		const { manifest } = await round_trip(files);
		expect(manifest.scripts.prepack).toBe(
			'svelte-kit sync && svelte-template package -o out && publint'
		);

		manifest.scripts.watch = 'svelte-template package --watch';
		const app = create_app({ 'package.json': json(manifest) });
		await app.leave();
		expect(app.manifest().scripts).toEqual({ ...scripts, watch: 'svelte-package --watch' });
		expect(app.manifest().devDependencies['@sveltejs/package']).toBe('^2.5.0');
	});

	test("the name of another package's script stays", async () => {
		const scripts = { a: 'pnpm -r svelte-check', b: 'pnpm --filter app svelte-check' };
		const { manifest, stderr } = await round_trip({
			'package.json': json({ workspaces: ['app'], scripts }),
			'app/package.json': package_json(CHECKERS, { scripts: { 'svelte-check': 'svelte-check' } })
		});
		expect(manifest.scripts).toEqual(scripts);
		expect(stderr).not.toContain('Left for you');
	});

	test.each([
		'ls | xargs svelte-check --workspace',
		'node node_modules/svelte-check/bin/svelte-check',
		"run-all 'npx sv@latest check'"
	])('%s is named', async (check) => {
		const { stderr } = await round_trip({
			'package.json': package_json({}, { scripts: { check } })
		});
		expect(stderr).toContain(
			`put \`svelte-template check\` in its place:\n    "check": "${check}"`
		);
	});
});

describe('leave', () => {
	test('brings back the official packages that the user has removed', async () => {
		const official = {
			...CHECKERS,
			'prettier-plugin-svelte': '^4.1.0',
			'eslint-plugin-svelte': '^3.19.0'
		};
		const app = create_app({
			'package.json': package_json(
				{ ...PRETTIER, ...ESLINT, ...official },
				{ scripts: { check: 'sv check' } }
			),
			'.prettierrc': spell('{"plugins":["SVELTE"]}'),
			'eslint.config.js':
				"import svelte from 'eslint-plugin-svelte';export default svelte.configs.base"
		});
		const before = app.files();
		await app.init();

		const manifest = app.manifest();
		for (const name of Object.keys(official)) delete manifest.devDependencies[name];
		write_files(app.root, { 'package.json': json(manifest) });
		await app.leave();
		expect(app.files()).toEqual(before);
	});

	const shared = (files) => ({
		'package.json': package_json({ ...PRETTIER, ...ESLINT }, { workspaces: ['config'] }),
		'config/package.json': json({ name: 'config' }),
		...files
	});

	test.each([
		[
			'config/eslint.js',
			"import js from '@eslint/js';\n<import templates from 'eslint-plugin-svelte-template';\n>\nexport default [\n\tjs.configs.all<,\n\t...templates.configs.base>\n];\n"
		],
		[
			'config/eslint.cjs',
			"<const templates = require('eslint-plugin-svelte-template').default;\n>module.exports = merge(all<, templates.configs.base>);\n"
		],
		[
			'eslint.config.js',
			"import all from 'config';\r\n<import templates from 'eslint-plugin-svelte-template';\r\n>export default [...all<, ...templates.configs.base>];"
		],
		[
			'config/one-line.js',
			"import a from 'a';< import templates from 'eslint-plugin-svelte-template';> a();"
		],
		['config/prettier.json', spell('{"plugins":["SVELTE"<, "OURS">]}')],
		['config/prettier.js', spell("export default {plugins:['SVELTE'<, 'OURS'>]}")],
		[
			'config/svelte.js',
			'export default {compilerOptions:{runes: true<, expandTemplates: false>}}'
		],
		[
			'config/svelte.ts',
			'export const compilerOptions = {<expandTemplates: false, >dev: true} as const'
		]
	])('takes out what the user added to %s', async (name, text) => {
		const before = text.replace(/<[^>]*>/g, '');
		const app = create_app(shared({ [name]: before }));
		await app.init();
		write_files(app.root, { [name]: text.replace(/[<>]/g, '') });
		await app.leave();
		expect(app.read(name)).toBe(before);
	});

	test('names what may be in a configuration that it cannot edit', async () => {
		const app = create_app(
			shared({
				'svelte.config.js': "export { default } from 'company';",
				'node_modules/company/index.js':
					'module.exports = { compilerOptions: { expandTemplates: false } };'
			})
		);
		await app.init();
		const { stderr } = await app.leave();
		for (const line of ['expandTemplates', '...templates.configs.base', spell('"OURS"')])
			expect(stderr).toContain(`\n    ${line}\n`);
	});

	test("names a property that may be the app's own, and keeps it", async () => {
		const text = 'export const settings = { expandTemplates: true };';
		const app = create_app({ 'src/settings.js': text });
		expect((await app.leave()).stderr).toContain('src/settings.js:1:27: this may be an option');
		expect(app.read('src/settings.js')).toBe(text);
	});
});

describe('TypeScript', () => {
	test('our content mapper takes the place of the official one', async () => {
		const config = (name) => `{\n\t// Ours\n\t"contentMappers": [{ "package": "${name}" }]\n}`;
		const { adopted } = await round_trip({
			'package.json': package_json({ '@sveltejs/ts-content-mapper': '^1.0.0' }),
			'tsconfig.app.json': config('@sveltejs/ts-content-mapper')
		});
		expect(adopted['tsconfig.app.json']).toBe(config('svelte-template-tools'));
	});

	test('leave removes the mapper and the plugin that were added by hand', async () => {
		const ours = 'svelte-template-tools';
		const app = create_app({
			'tsconfig.json': json({
				compilerOptions: { plugins: [{ name: ours }, { name: 'other' }] },
				contentMappers: [{ package: ours }]
			})
		});
		await app.leave();
		expect(app.read('tsconfig.json')).toBe(
			json({ compilerOptions: { plugins: [{ name: 'other' }] } })
		);
	});
});

describe('VS Code', () => {
	test.each([
		['a new file', { '.vscode/extensions.json': '{}' }, json({ [SETTING]: SERVER })],
		[
			'comments',
			{ '.vscode/settings.json': '{\n  "a": 1, // one\n}' },
			`{\n  "a": 1, // one\n  "${SETTING}": "${SERVER}",\n}`
		],
		[
			'another server',
			{ '.vscode/settings.json': json({ [SETTING]: '/opt/server.js' }) },
			json({ [SETTING]: SERVER })
		]
	])('%s', async (_, files, expected) => {
		expect((await round_trip(files)).adopted['.vscode/settings.json']).toBe(expected);
	});

	test('the folders of a workspace that get no setting are named', async () => {
		const { stderr } = await round_trip({
			'package.json': json({ workspaces: ['app', 'ui'] }),
			'app/package.json': package_json(),
			'app/.vscode/extensions.json': '{}',
			'ui/package.json': package_json()
		});
		expect(stderr).toContain('if you open one of these folders: ., ui. Make a folder .vscode');
	});

	test('broken settings get the line to add', async () => {
		const { stderr } = await round_trip({ '.vscode/settings.json': '{\n"a": }' });
		expect(stderr).toContain('.vscode/settings.json:2:6: the file cannot be parsed');
		expect(stderr).toContain(`"${SETTING}": "${SERVER}"`);
	});
});
