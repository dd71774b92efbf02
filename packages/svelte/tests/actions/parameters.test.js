import { describe, expect, test } from 'vitest';
import { start_app } from '../runner/app.js';
import { create_build } from '../runner/build.js';
import { fork } from '../runner/index.js';

const ACTIONS = `
	<script>
		import hint from './hint.svelte';
		let { value } = $props();
	</script>

	<svelte:template name="tip" action>
		{let { text = 'default' } = $props()}
		<target title={text} />
	</svelte:template>

	<svelte:template name="spread" action>
		{let attributes = $props()}
		<target title="default" {...attributes} />
	</svelte:template>

	<svelte:template name="flash" action><target title="default" /></svelte:template>`;

const HINT = `
	<script context="action">export let label = 'default';</script>
	<target title={label} />`;

/** Mounts an element that has `use`, then gives `value` each of `updates`. Returns the logged errors. */
function errors_of(use, { dev = true, updates = [] } = {}) {
	const files = { 'main.svelte': `${ACTIONS}<p ${use}></p>`, 'hint.svelte': HINT };
	const app = start_app(create_build(files, fork, { generate: 'client', dev }));
	const errors = [];
	app.window.console.error = (error) => errors.push(error.message);

	const { flushSync, mount, unmount } = app.load('svelte');

	const target = app.window.document.body;
	const props = app.load('svelte/internal/client').proxy(new app.window.Object());
	const component = flushSync(() => mount(app.load('./main.svelte').default, { target, props }));
	for (const value of updates) flushSync(() => (props.value = value));

	// The action runs either way, as it does in production.
	expect(target.querySelector('p').title).toBe('default');
	unmount(component);
	expect(app.problems).toEqual([]);
	return errors;
}

describe('a parameter that is no object', () => {
	test('is an error in development that shows the object form', () => {
		expect(errors_of(`{@attach tip('Save')}`)).toEqual([
			expect.stringContaining(
				'action_invalid_parameters\nThe action `tip` takes an object of props, so it ignores "Save". ' +
					'Write `{@attach tip({ text: "Save" })}` or `use:tip={{ text: "Save" }}`'
			)
		]);
	});

	test.each([
		[`use:tip={'Save'}`, 'tip({ text: "Save" })'],
		[`{@attach tip(() => 'Save')}`, 'tip({ text: "Save" })'],
		['use:tip={500}', 'tip({ text: 500 })'],
		['use:tip={true}', 'tip({ text: true })'],
		['use:tip={[]}', 'tip({ text: […] })'],
		[`use:hint={'Save'}`, 'hint({ label: "Save" })'],
		['use:spread={1}', 'spread({ name: 1 })']
	])('is reported in %s', (use, fix) => {
		expect(errors_of(use)).toEqual([expect.stringContaining(fix)]);
		expect(errors_of(use, { dev: false })).toEqual([]);
	});

	test('is reported when it comes in an update', () => {
		const errors = errors_of('use:tip={value}', { updates: [{ text: 'a' }, 'b'] });
		expect(errors).toEqual([expect.stringContaining('tip({ text: "b" })')]);
	});

	test('may be falsy, as in `shown && { text }`', () => {
		expect(errors_of('use:tip={value}', { updates: [false, null, 0, ''] })).toEqual([]);
	});

	test('may restart an action that has no props', () => {
		expect(errors_of('{@attach flash(value)}', { updates: [1, 2] })).toEqual([]);
	});
});
