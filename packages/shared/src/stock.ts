// An update such as `npm i -D svelte@latest` replaces the fork, and leaves our tools installed.
import { ACTION_CONTEXT } from './action-context.ts';

export const STOCK_IS_BACK =
	'Stock Svelte is installed in place of the fork, and cannot compile templates or actions. ' +
	'Run `npx svelte-template init` to get the fork back.';

const TEMPLATE = /<svelte:template\b/;

/** The errors with which stock Svelte's parser meets our syntax, and what the file then holds. */
const ERRORS = new Map([
	['svelte_meta_invalid_tag', TEMPLATE],
	['svelte_component_invalid_this', TEMPLATE],
	['script_invalid_context', ACTION_CONTEXT]
]);

/** Whether an error that stock Svelte has thrown for `text` is due to a template or an action. */
export function is_about_our_syntax(text: string, error: unknown): boolean {
	const { code = '' } = (error ?? {}) as { code?: string };
	return ERRORS.get(code)?.test(text) ?? false;
}
