// `ActionTarget.svelte` is written once into a project. `scripts/action-target.ts` builds its text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';

export const HELPER = 'ActionTarget';

export function helper_text(ts: boolean): string {
	const path = createRequire(import.meta.url).resolve(`#action-target/${ts ? 'ts' : 'js'}`);
	return readFileSync(path, 'utf8');
}

/** Whether an earlier run wrote this file. */
export function is_helper(path: string, content: Buffer): boolean {
	return basename(path).startsWith(HELPER) && content.includes('export function createAction');
}
