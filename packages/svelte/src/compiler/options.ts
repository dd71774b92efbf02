import { options_invalid_value } from 'upstream/errors.js';
import type { Options } from '../upstream/types.ts';
import { is_identifier } from './utils/identifier.ts';

type Validate = (options: object, keypath: string) => Options;

function is_path(name: unknown): boolean {
	return typeof name === 'string' && name.split('.').every(is_identifier);
}

/** Validates our options, and leaves the others to upstream, which refuses any it does not know. */
export function validate_options(validate: Validate, options: Options, keypath: string): Options {
	const { expandTemplates = true, pureFunctions = [], ...rest } = options;

	if (typeof expandTemplates !== 'boolean') {
		options_invalid_value(null, {
			details: 'expandTemplates should be true or false, if specified'
		});
	}

	if (!Array.isArray(pureFunctions) || !pureFunctions.every(is_path)) {
		options_invalid_value(null, {
			details:
				"pureFunctions should be a list of names, such as ['cn', 'utils.format'], if specified"
		});
	}

	const has_ours = 'expandTemplates' in options || 'pureFunctions' in options;
	const validated = validate(has_ours ? rest : options, keypath);

	return Object.assign(validated, { expandTemplates, pureFunctions, given: validated });
}
