import { analyze } from 'svelte/compiler';

/** Whether the source has `<script context="action">`. Most files need no second parse to tell. */
export function is_action_file(source: string): boolean {
	return source.includes('context') && analyze(source, { loose: true }).action !== null;
}
