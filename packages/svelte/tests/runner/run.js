import assert from 'node:assert/strict';
import { settle, start_app } from './app.js';
import { parse_html, serialize } from './html.js';
import { assert_html, create_page } from './page.js';

/** A sample's `_config.js` is a module of the app, so each run has a fresh one. */
export async function with_app(build, callback) {
	const app = start_app(build);
	try {
		const config = app.load('./_config.js').default;
		const result = await callback(app, config);

		const problems = app.problems.filter(
			(text) => !config.allowed?.some((code) => text.includes(code))
		);
		assert.deepEqual(problems, [], `The console has complaints:\n${problems.join('\n')}`);
		return result;
	} finally {
		app.close();
	}
}

async function assert_throws(expected, callback) {
	await assert.rejects(callback, (error) => {
		for (const part of [expected].flat()) {
			assert.ok(error.message.includes(part), `Expected "${part}" in:\n${error.stack}`);
		}
		return true;
	});
}

export function run_server(build, variant) {
	return with_app(build, async (app, config) => {
		async function render() {
			const { default: Main } = app.load('./main.svelte');
			const output = app.load('svelte/server').render(Main, { props: config.props });
			const { head, body } = variant.async ? await output : output;
			return { head, body };
		}

		if (config.error) return assert_throws(config.error, render);

		const { head, body } = await render();
		const target = parse_html(body);
		const expected = config.server_html ?? config.html;
		if (expected !== undefined) assert_html(target, expected);

		await config.test_server?.({
			assert,
			variant,
			target,
			head: parse_html(head),
			load: app.load,
			html: (actual, wanted) => assert_html(parse_html(actual), wanted),
			logged: (wanted) => assert.deepEqual(app.logs, wanted)
		});

		return { head, body, trace: [serialize(target), ...app.logs] };
	});
}

/** Mounts the sample, or hydrates `rendered` if that is given. Returns all that a user could see. */
export function run_client(build, variant, rendered) {
	return with_app(build, async (app, config) => {
		const { document } = app.window;
		const svelte = app.load('svelte');
		const { default: Main } = app.load('./main.svelte');
		const props = app.load('svelte/internal/client').proxy(config.props ?? new app.window.Object());
		const target = document.body.appendChild(document.createElement('div'));

		if (rendered) {
			document.head.insertAdjacentHTML('beforeend', rendered.head);
			target.innerHTML = rendered.body;
		}
		const server_elements = [
			...target.querySelectorAll(config.replaced ? `:not(${config.replaced})` : '*')
		];

		async function start() {
			const component = rendered
				? svelte.hydrate(Main, { target, props, recover: false })
				: svelte.mount(Main, { target, props, intro: false });
			svelte.flushSync();
			await settle(app);
			return component;
		}

		if (config.error) return assert_throws(config.error, start);

		const component = await start();
		const trace = [serialize(target)];

		try {
			if (config.html !== undefined) assert_html(target, config.html);

			// Svelte repairs some mismatches without a warning, by rendering a block again.
			if (config.server_html === undefined) {
				const lost = server_elements.filter((element) => !element.isConnected);
				assert.equal(lost.length, 0, `Hydration replaced ${lost[0]?.outerHTML}`);
			}

			const page = create_page(app, target, trace);
			await config.test?.({ ...page, props, component, variant, hydrated: !!rendered });
		} finally {
			await svelte.unmount(component);
		}

		assert.equal(serialize(target), '', 'Unmounting left markup behind');
		return [...trace, ...app.logs];
	});
}
