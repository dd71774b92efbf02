import { getAllContexts, getContext, setContext, type Snippet } from 'svelte';
import { describe, test } from 'vitest';
import Content from './components/Content.svelte';
import { run_detached } from './detached.ts';
import type { BaseTestProps, CheckProps, DescribeProps, Modifiers, Render } from './types.ts';

const MOUNT = Symbol('mount');
const CHECKS = Symbol('checks');

type Check = CheckProps['fn'];

function mode_of(props: Modifiers): 'skip' | 'todo' | 'only' | undefined {
	const holds = (condition: unknown) => (typeof condition === 'function' ? condition() : condition);

	if (props.todo) return 'todo';
	if (props.skip || holds(props.skipIf) || ('runIf' in props && !holds(props.runIf))) return 'skip';
	return props.only ? 'only' : undefined;
}

/** An error whose stack starts at the user's tag, so that Vitest shows that line and not ours. */
function tag_error(message: string): Error {
	const error = new Error(message);
	error.stack = error.stack?.replace(/(\n\s+at .*node_modules.*)+/, '');
	return error;
}

function validate(tag: string, name: string, title: unknown): void {
	if (getContext(CHECKS)) throw tag_error(`<${tag}> cannot stand inside a <Test>. Move it out`);
	if (title === undefined) throw tag_error(`<${tag}> needs a name, as in <${tag} ${name}="…">`);
}

export function declare_suite(props: DescribeProps): void {
	validate('Describe', 'label', props.label);

	const mount = props.mount ?? (props.tests && props.children);
	if (mount) setContext(MOUNT, mount);

	const options = { props: { content: props.tests ?? props.children }, context: getAllContexts() };

	const mode = mode_of(props);
	const suite = mode ? describe[mode] : describe;
	// The content is rendered when Vitest collects the suite, so that each `<Test>` can call `test`
	// at once. Vitest takes a test's line from the stack of that call.
	(props.shuffle ? suite.shuffle : suite)(props.label, () => run_detached(Content, options));
}

/** Returns the snippet that holds the test's checks, for the component to render. */
export function declare_test(
	props: BaseTestProps,
	render: Render | undefined
): Snippet | undefined {
	validate('Test', 'it', props.it);
	if (typeof render !== 'function') {
		throw tag_error(
			"<Test> needs a `render` function. Pass one, or import it from 'svelte-template-testing/testing-library' or 'svelte-template-testing/vitest-browser-svelte'"
		);
	}

	const content = props.mount ?? (props.checks && props.children) ?? getContext<Snippet>(MOUNT);
	const inherited = new Map(getAllContexts());
	const checks = setContext<Check[]>(CHECKS, []);
	// Made now, while the tag is on the stack.
	const unchecked = tag_error(
		`The test "${props.it}" has no <Check>. Add one, or mark it \`todo\``
	);

	const mode = mode_of(props);
	const define = mode ? test[mode] : test;
	(props.fails ? define.fails : define)(props.it, async ({ task, onTestFinished }) => {
		if (checks.length === 0) {
			// `fails` must not turn this mistake into a pass.
			Object.assign(task, { fails: false });
			throw unchecked;
		}

		let destroyed = false;
		const result = await render(Content, {
			content,
			inherited,
			ondestroy: () => (destroyed = true)
		});
		// This runs even if a check never settles. By then a check or the library may have unmounted.
		onTestFinished(async () => {
			if (!destroyed) await (result as { unmount?: () => unknown } | undefined)?.unmount?.();
		});
		for (const check of checks) await check(result);
	});

	return props.checks ?? props.children;
}

export function declare_check({ fn }: CheckProps): void {
	const checks = getContext<Check[] | undefined>(CHECKS);
	if (!checks)
		throw tag_error('<Check> must stand inside a <Test>, and outside its `mount` snippet');
	if (typeof fn !== 'function')
		throw tag_error('<Check> needs a function, as in <Check fn={() => …} />');
	checks.push(fn);
}
