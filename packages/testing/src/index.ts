export { Check, Describe, Test } from './declarative/index.ts';
export type { CheckProps, DescribeProps, TestProps } from './declarative/types.ts';
export { default, html, svelte, type InlineComponent, type InlineSnippet } from './tags.ts';
