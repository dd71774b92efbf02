import { compile, type Warning } from 'svelte/compiler';
import { blank_styles } from './analysis.ts';
import { refuse } from './refusal.ts';
import {
	describe_failure,
	is_compile_failure,
	type CompileFailure,
	type Source
} from './source.ts';

export interface CompileResult {
	failure?: CompileFailure;
	warnings: Warning[];
	code?: string;
}

/** Async mode allows and forbids some forms. The project may be in either, so one success is enough. */
export function try_compile(
	path: string,
	text: string,
	runes: boolean | undefined,
	generate: 'client' | false = false
): CompileResult {
	let failure: CompileFailure | undefined;

	for (const async of [true, false]) {
		try {
			const options = { filename: path, generate, runes, experimental: { async } };
			const { warnings, js } = compile(blank_styles(text), options);
			return { warnings, code: js?.code };
		} catch (error) {
			if (!is_compile_failure(error)) throw error;
			failure ??= error;
		}
	}
	return { failure, warnings: [] };
}

/** Refuses a file that does not compile. A script that needs a preprocessor only gives a `failure`. */
export function check_input(source: Source, runes: boolean | undefined): CompileResult {
	const result = try_compile(source.path, source.text, runes);
	const { failure } = result;
	if (failure && failure.code !== 'typescript_invalid_feature') {
		refuse(source, failure.position?.[0] ?? 0, describe_failure(failure));
	}
	return result;
}

/** Says what is wrong with a file that a rewrite made from a sound one. */
export function find_new_error(
	path: string,
	text: string,
	runes: boolean | undefined,
	input: CompileResult
) {
	if (input.failure) return undefined;
	const { failure, warnings } = try_compile(path, text, runes);

	// A variable `state` in a new place turns the rune `$state` into a store.
	const conflict = (each: Warning): boolean => each.code === 'store_rune_conflict';
	const error = failure ?? (input.warnings.some(conflict) ? undefined : warnings.find(conflict));
	return error && describe_failure(error);
}
