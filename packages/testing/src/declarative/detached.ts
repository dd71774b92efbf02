import { mount, unmount, type Component } from 'svelte';
import { render } from 'svelte/server';
import { afterAll } from 'vitest';

/**
 * Runs a component that declares tests. It stands outside the document and outside whatever
 * rendered it, so that its state outlives a library's cleanup after the first test.
 */
export function run_detached<Props extends Record<string, unknown>>(
	component: Component<Props>,
	options: { props: Props; context?: Map<unknown, unknown> }
): void {
	if (typeof document === 'undefined') {
		// Reading the result is what renders it.
		void render(component as Component, options as object).body;
		return;
	}

	const instance = mount(component, { ...options, target: document.createElement('div') });

	afterAll(() => unmount(instance));
}
