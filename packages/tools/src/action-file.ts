import type { analyze } from 'svelte/compiler';
import { ACTION_CONTEXT } from '#shared/action-context';

export { ACTION_CONTEXT };

/** Whether a file has `<script context="action">`. One that only looks so and does not parse counts. */
export function has_action_script(text: string, compiler: { analyze: typeof analyze }): boolean {
	// Most files are ruled out unparsed, since they may need a preprocessor.
	if (!ACTION_CONTEXT.test(text)) return false;
	try {
		return compiler.analyze(text, { loose: true }).action !== null;
	} catch {
		return true;
	}
}
