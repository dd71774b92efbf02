import { compile, type Warning } from 'svelte/compiler';
import { blank_styles } from './analysis.ts';
import { refuse } from './refusal.ts';
import {
	describe_failure,
	is_compile_failure,
	type CompileFailure,
	type Source
} from './source.ts';

export interface Verdict {
	failure?: CompileFailure;
	warnings: Warning[];
}

export function try_compile(path: string, text: string, runes: boolean | undefined): Verdict {
	try {
		const options = {
			filename: path,
			generate: false,
			runes,
			experimental: { async: true }
		} as const;
		return { warnings: compile(blank_styles(text), options).warnings };
	} catch (error) {
		if (!is_compile_failure(error)) throw error;
		return { failure: error, warnings: [] };
	}
}

/** Refuses a file that does not compile. One whose script needs a preprocessor comes back as failed. */
export function check_input(source: Source, runes: boolean | undefined): Verdict {
	const verdict = try_compile(source.path, source.text, runes);
	const { failure } = verdict;
	if (failure && failure.code !== 'typescript_invalid_feature') {
		refuse(source, failure.position?.[0] ?? 0, describe_failure(failure));
	}
	return verdict;
}

/** Says what is wrong with a file that a rewrite made from a sound one. */
export function find_fault(path: string, text: string, runes: boolean | undefined, input: Verdict) {
	if (input.failure) return undefined;
	const { failure, warnings } = try_compile(path, text, runes);

	// A variable `state` in a new place turns the rune `$state` into a store.
	const conflict = (each: Warning): boolean => each.code === 'store_rune_conflict';
	const fault = failure ?? (input.warnings.some(conflict) ? undefined : warnings.find(conflict));
	return fault && describe_failure(fault);
}
