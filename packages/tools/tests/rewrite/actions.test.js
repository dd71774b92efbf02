import { join } from 'node:path';
import { build } from 'esbuild';
import { launch_chromium } from 'harness/chromium';
import { describe, expect, onTestFinished, test } from 'vitest';
import { stock } from '../../../svelte/tests/runner/index.js';
import { project } from './project.js';
import { ejected, extracted, file, inlined } from './support.js';

const PRESS = file`
	<script context="action">
		let { color = 'gold' } = $props();
		let held = $state(false);
	</script>

	<svelte:window onpointerup={() => (held = false)} />
	<target class={{ held }} style:--press={color} onpointerdown={() => (held = true)} />

	<style>
		.held {
			background: var(--press);
		}
	</style>
`;

const USER = `<script>\n\timport press from './press.svelte';\n</script>\n\n<p {@attach press}></p>\n`;

test.each([
	['plain', '<svelte:template name="press" action let:title>\n\t<target {title} />\n'],
	['exported', '<svelte:template name="press" action export>\n\t<target title="a" />\n'],
	[
		'isolated',
		'<svelte:template name="press" action isolated>\n\t<script>\n\t\tlet n = $state(0);\n\t</script>\n\n\t<target onclick={() => n++} />\n'
	]
])('inline undoes extract: %s', (_, start) => {
	const files = { 'main.svelte': `${start}</svelte:template>\n\n<p {@attach press}></p>\n` };
	const apart = extracted(files, 'press');
	expect(apart['press.svelte']).toMatch(/^<script context="action">/);
	expect(inlined(apart, 'press')).toEqual(files);
});

test('inline refuses a host that is an action', () => {
	const main = `<script context="action">import press from './press.svelte';</script><target use:press />`;
	expect(() => inlined({ 'main.svelte': main, 'press.svelte': PRESS }, 'press')).toThrow(
		'main.svelte:1:26: this file is an action, which can hold no template'
	);
});

test("inline refuses an action whose rule would start to win over its host's", () => {
	const main = (selector) =>
		`${USER}<style>${selector} { background-color: red }</style>`.replace('<p', '<p class="a"');
	const inline = (selector) =>
		inlined({ 'main.svelte': main(selector), 'press.svelte': PRESS }, 'press');

	expect(() => inline('.a')).toThrow(/^main.svelte:6:8: this rule wins over one of `press` only/);
	expect(inline('p.a')['main.svelte']).toContain('name="press" action');
});

test('eject drops a `svelte-ignore` that was for a directive of the target', () => {
	const text = `<script context="action">let { a } = $props();</script>
<!-- svelte-ignore class_directive_deprecated -->
<!-- svelte-ignore action_deprecated, binding_property_non_reactive (why) -->
<target class:a use:a />`;
	expect(ejected({ 'a.svelte': text })['AAction.svelte']).toContain(
		'</script>\n<!-- svelte-ignore binding_property_non_reactive (why) -->\n<Target'
	);
});

test('eject makes a component and a module of an action', () => {
	const eject = (change) => {
		const files = ejected({ 'main.svelte': change(USER), 'press.svelte': change(PRESS) });
		delete files['ActionTarget.svelte'];
		return files;
	};
	const files = eject((text) => text);
	expect(files).toMatchSnapshot();

	const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
	expect(Object.values(eject(windows))).toEqual(Object.values(files).map(windows));
});

describe('the command', () => {
	const APP = {
		'package.json': '{}',
		'src/lib/ui/press.svelte': PRESS,
		'src/lib/ui/user.svelte': USER,
		'src/lib/index.ts': `export { default as press } from './ui/press.svelte';\nexport const name = './ui/other.svelte';\n`,
		'src/routes/+page.svelte': `<script>import('$lib/ui/press.svelte');</script>`,
		'src/routes/press.svelte': '<p>a component</p>',
		'src/routes/a.js': `import Press from './press.svelte';\nvi.mock("../lib/ui/press.svelte");\n`
	};

	test('updates the importers in the whole project, and writes the helper once', async () => {
		const { cli, read } = project({ ...APP, 'src/routes/hold.svelte': PRESS });

		expect(await cli('eject', 'src/lib/ui/press.svelte')).toMatchObject({ status: 0, stderr: '' });
		expect(await cli('eject', 'src')).toMatchObject({ status: 0, stderr: '' });

		const files = read();
		expect(Object.keys(files).filter((path) => !(path in APP))).toEqual([
			'src/lib/ui/ActionTarget.svelte',
			'src/lib/ui/PressAction.svelte',
			'src/lib/ui/press.svelte.js',
			'src/routes/HoldAction.svelte',
			'src/routes/hold.svelte.js'
		]);
		expect(files['src/routes/hold.svelte.js']).toContain("'../lib/ui/ActionTarget.svelte'");
		for (const path of [
			'lib/ui/user.svelte',
			'lib/index.ts',
			'routes/+page.svelte',
			'routes/a.js'
		]) {
			const expected = APP[`src/${path}`].replace(
				/(ui\/press|press from '.\/press)\.svelte/,
				'$&.js'
			);
			expect(files[`src/${path}`]).toBe(expected);
		}
	});

	test('--out makes a copy that is complete, and leaves the source', async () => {
		const template = '<svelte:template name="hold" action export><target /></svelte:template>';
		const before = { ...APP, 'src/lib/all.svelte': template };
		const { cli, read } = project(before);
		expect(await cli('eject', 'src/lib', '--out', 'out')).toMatchObject({ status: 0 });

		const files = read();
		expect(files).toMatchObject(before);
		expect(Object.keys(files).filter((path) => !(path in before))).toEqual(
			[
				'ActionTarget.svelte',
				'HoldAction.svelte',
				'all.svelte',
				'hold.svelte.js',
				'index.ts',
				'ui/PressAction.svelte',
				'ui/press.svelte.js',
				'ui/user.svelte'
			].map((path) => `out/${path}`)
		);
		expect(files['out/index.ts']).toContain("'./ui/press.svelte.js'");
		expect(files['out/all.svelte']).toContain("import hold from './hold.svelte.js';");
	});

	test('takes other names where the usual ones are taken, and names what it cannot update', async () => {
		const taken = { 'press.svelte.ts': '', 'PressAction.svelte': '', 'ActionTarget.svelte': '' };
		const { cli, read } = project({
			...taken,
			'press.svelte': PRESS,
			'user.svelte': USER,
			'post.svx': USER
		});
		expect(await cli('eject', '.')).toMatchObject({
			status: 0,
			stderr: 'post.svx mentions press.svelte. Import that action from press2.svelte.js\n'
		});

		const files = read();
		expect(files).toMatchObject(taken);
		expect(files['user.svelte']).toContain("'./press2.svelte.js'");
		expect(files['press2.svelte.js']).toMatch(/ActionTarget2\.svelte.+PressAction2\.svelte/s);
	});

	test.each([
		[
			{ 'a.test.js': 'html`<script context="action"></script><target />`;' },
			/^a.test.js:1:14: an action cannot be ejected from a script/
		],
		[{ 'a.svelte': PRESS.replace(/./gs, '$&\0') }, /^a.svelte:1: the file is not UTF-8/],
		[
			{ 'all.js': "\nimport.meta.glob('./*.svelte');" },
			/^all.js:2:1: a pattern here may import press/
		],
		[
			{
				'a.svelte':
					'<script context="action"></script><target />\n<style lang="sass">\na\n  top: 0\n</style>'
			},
			/^a.svelte:2:1: only a preprocessor .+ Write it as CSS/
		],
		[
			{ 'a.svelte': '<script context="action"></script>\n<target /><p></p>' },
			/^a.svelte:2:11: .+action_invalid_markup/
		]
	])('refuses %j, and writes nothing', async (more, message) => {
		const files = { 'press.svelte': PRESS, ...more };
		const { cli, read } = project(files);
		expect(await cli('eject', '.')).toMatchObject({
			status: 1,
			stderr: expect.stringMatching(message)
		});
		expect(read()).toEqual(files);
	});
});

/** Bundles `main.js` of a project with stock Svelte. */
async function bundle(root, files) {
	const plugin = {
		name: 'stock-svelte',
		setup({ onLoad, onResolve, resolve }) {
			onResolve({ filter: /^svelte(\/|$)/ }, ({ path, kind, resolveDir }) =>
				resolveDir === stock.root ? undefined : resolve(path, { kind, resolveDir: stock.root })
			);
			onLoad({ filter: /\.svelte$/ }, ({ path }) => {
				const source = files[path.slice(root.length + 1)];
				const { js, css } = stock.compiler.compile(source, { filename: path });

				// As under Vite, a file's rules follow those of the files that it imports.
				const html = JSON.stringify(`<style>${css?.code ?? ''}</style>`);
				return { contents: `${js.code}\ndocument.head.insertAdjacentHTML('beforeend', ${html});` };
			});
		}
	};
	const options = { bundle: true, write: false, plugins: [plugin], conditions: ['production'] };
	return (await build({ ...options, entryPoints: [join(root, 'main.js')] })).outputFiles[0].text;
}

test('an ejected action runs in Chromium on stock Svelte, with its styles', async () => {
	const { cli, read, root } = project({
		'press.svelte': `<svelte:options css="injected" />${PRESS}`,
		'main.js': file`
			import { mount } from 'svelte';
			import App from './App.svelte';
			import press from './press.svelte';

			mount(App, { target: document.body });

			const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
			shadow.innerHTML = '<button id="shadow">c</button>';
			window.handle = press(shadow.firstChild, { color: 'rgb(0, 0, 3)' });
		`,
		'App.svelte': file`
			<script>
				import press from './press.svelte';

				let width = $state(0);
			</script>

			<svelte:template name="measure" action>
				<target bind:clientWidth={width} />

				<style>
					target {
						width: 70px;
						animation: 1000s fade;
					}

					target > :global(b) {
						color: rgb(0, 0, 4);
					}

					@keyframes fade {
						from, to {
							opacity: 0.5;
						}
					}
				</style>
			</svelte:template>

			<button id="attach" {@attach press({ color: 'rgb(0, 0, 1)' })}>a</button>
			<button id="use" use:press={{ color: 'rgb(0, 0, 2)' }}>b</button>
			<p {@attach measure}><b>{width}</b></p>
			<i class="held">d</i>

			<svelte:template name="flag" action>
				<target class="early late own" />

				<style>
					.own {
						top: 1px;
						right: 1px;
					}
				</style>
			</svelte:template>

			<ul><li class="base" {@attach flag}>e</li></ul>

			<style>
				.early {
					left: 1px;
				}
				.base {
					left: 2px;
					bottom: 2px;
					top: 2px;
				}
				.late {
					bottom: 3px;
				}
				li.base {
					right: 4px;
				}
				ul > .late {
					z-index: 5;
				}
			</style>
		`
	});
	expect(await cli('eject', '.')).toMatchObject({ status: 0 });

	const browser = await launch_chromium();
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	const errors = [];
	page.on('pageerror', (error) => errors.push(error));
	await page.addScriptTag({ content: await bundle(root, read()) });

	const style = (selector, name) =>
		page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], name);
	const expect_style = (selector, name) =>
		expect.poll(() => style(selector, name), { timeout: 30_000 });

	const idle = await style('#use', 'backgroundColor');
	for (const [i, selector] of ['#attach', '#use', '#shadow'].entries()) {
		await page.hover(selector);
		await page.mouse.down();
		await expect_style(selector, 'backgroundColor').toBe(`rgb(0, 0, ${i + 1})`);
		await page.mouse.move(500, 500);
		await page.mouse.up();
		await expect_style(selector, 'backgroundColor').toBe(idle);
	}

	await expect.poll(() => page.textContent('b'), { timeout: 30_000 }).toBe('70');
	await expect_style('b', 'color').toBe('rgb(0, 0, 4)');
	await expect_style('p', 'opacity').toBe('0.5');
	await expect_style('i', 'backgroundColor').toBe('rgba(0, 0, 0, 0)');

	// Each of these is decided by the order of rules, or by a rule of the host that reaches the target.
	const cascade = { left: '2px', bottom: '3px', top: '1px', right: '4px', zIndex: '5' };
	for (const [name, value] of Object.entries(cascade)) await expect_style('li', name).toBe(value);

	await page.evaluate(() => window.handle.destroy());
	expect(await page.locator('#shadow').evaluate((node) => node.outerHTML)).toBe(
		'<button id="shadow">c</button>'
	);
	expect(errors).toEqual([]);
});
