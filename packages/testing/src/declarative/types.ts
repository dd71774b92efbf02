import type { Component, Snippet } from 'svelte';

export interface Modifiers {
	skip?: unknown;
	only?: unknown;
	todo?: unknown;
	/** Skips if this is truthy, or is a function that returns something truthy. */
	skipIf?: unknown;
	/** Runs only if this is truthy, or is a function that returns something truthy. */
	runIf?: unknown;
}

export interface DescribeProps extends Modifiers {
	label: string;
	/** What to render for each test that has no `mount` of its own or of a nearer suite. */
	mount?: Snippet;
	/** The tests and suites. */
	children?: Snippet;
	/** Holds the tests instead, in which case the children are what is rendered. */
	tests?: Snippet;
	shuffle?: unknown;
}

export interface BaseTestProps extends Modifiers {
	it: string;
	/** What to render for this test. */
	mount?: Snippet;
	/** The checks. */
	children?: Snippet;
	/** Holds the checks instead, in which case the children are what is rendered. */
	checks?: Snippet;
	/** Passes only if a check fails. */
	fails?: unknown;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- each library has its own options and result */

/** Renders a component. If the result has an `unmount` method, it is called after the test. */
export type Render = (component: Component<any>, props: any) => unknown;

export interface TestProps extends BaseTestProps {
	render: Render;
}

export interface CheckProps<Result = any> {
	/** Gets what `render` returned. The next check waits for it. */
	fn: (result: Result) => unknown;
}
