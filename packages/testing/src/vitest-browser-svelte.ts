import { render, type RenderResult } from 'vitest-browser-svelte';
import type { Component } from 'svelte';
import { Check as AnyCheck, test_with } from './declarative/index.ts';
import type { BaseTestProps, CheckProps } from './declarative/types.ts';

export { Describe } from './declarative/index.ts';

/** A test that renders with `vitest-browser-svelte`. */
export const Test: Component<BaseTestProps> = test_with(render);

/** One step of a test. It gets the result of `render`. */
export const Check: Component<CheckProps<RenderResult<Component>>> = AnyCheck;
