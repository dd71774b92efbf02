import { options_invalid_value } from 'upstream/errors.js';
import type { Options } from '../upstream/types.ts';

type Validate = (options: object, keypath: string) => Options;

/** Validates our one option, and leaves the others to upstream, which refuses any it does not know. */
export function validate_options(validate: Validate, options: Options, keypath: string): Options {
	let theirs: object = options;

	if ('expandTemplates' in options) {
		const { expandTemplates, ...rest } = options;
		if (expandTemplates !== undefined && typeof expandTemplates !== 'boolean') {
			options_invalid_value(null, {
				details: 'expandTemplates should be true or false, if specified'
			});
		}
		theirs = rest;
	}

	const validated = validate(theirs, keypath);
	validated.expandTemplates = options.expandTemplates ?? true;
	validated.given = validated;
	return validated;
}
