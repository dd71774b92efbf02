import type { Component } from 'svelte';
import CheckComponent from './components/Check.svelte';
import DescribeComponent from './components/Describe.svelte';
import TestComponent from './components/Test.svelte';
import type { BaseTestProps, CheckProps, DescribeProps, Render, TestProps } from './types.ts';

/** A suite. */
export const Describe = DescribeComponent as unknown as Component<DescribeProps>;

/** A test: renders the nearest `mount` snippet, then runs its checks in order. */
export const Test = TestComponent as unknown as Component<TestProps>;

/** One step of a test. */
export const Check = CheckComponent as unknown as Component<CheckProps>;

/** `Test` with a library's `render`. A plain function keeps the tag near the top of the stack. */
export function test_with(render: Render): Component<BaseTestProps> {
	return (internals, props) => Test(internals, { render, ...props });
}
