import type { Component } from 'svelte';
import { expect } from 'vitest';
import File from './components/File.svelte';
import { run_detached } from './detached.ts';

/** Stands in for `test` and `describe` in calls that exist only to be parsed. Returns the body. */
export const inert: (name?: string, body?: unknown) => unknown = new Proxy(
	(name?: string, body?: unknown) => (name === undefined ? inert : body),
	{ get: () => inert }
);

/** Declares a file's tests if Vitest is running that file. Otherwise, rendering the result does. */
export function declare_file(component: Component, filename: string): Component {
	if (expect.getState().testPath === filename) run_detached(component, { props: {} });

	return (internals, props) => (File as unknown as Component)(internals, { component, props });
}
