// Faster ways to the results of three functions that stand out in profiles. They serve every file.
import type { Options } from 'acorn';

/** Copying by descriptors is slow, and the nodes that get copied hold only plain properties. */
export function copy_node(_upstream: unknown, node: object, changes: object): object {
	return Object.assign({}, node, changes);
}

const defaults_by_version = new Map<Options['ecmaVersion'], Options>();

/** Each expression gets a parser of its own, which would fill in the same defaults again. */
export function parser_options(upstream: (given: Options) => Options, given: Options): Options {
	// Besides the version, these are the options that acorn rewrites.
	if (Array.isArray(given.onComment) || given.onToken) return upstream(given);

	let defaults = defaults_by_version.get(given.ecmaVersion);
	if (!defaults) {
		defaults = { ...upstream({ ecmaVersion: given.ecmaVersion }) };
		defaults_by_version.set(given.ecmaVersion, defaults);
	}

	const options = Object.assign({ ...defaults }, given);
	options.ecmaVersion = defaults.ecmaVersion;
	return options;
}

type Attributes = Pick<Map<string, unknown>, 'get'>;

const interactivity_by_tag = new Map<string, string>();

/** Upstream searches four lists for each element. An answer that needed no attribute holds for the tag. */
export function element_interactivity(
	upstream: (tag: string, attributes: Attributes) => string,
	tag: string,
	attributes: Attributes
): string {
	const known = interactivity_by_tag.get(tag);
	if (known) return known;

	let needs_attribute = false;
	const interactivity = upstream(tag, {
		get(name) {
			needs_attribute = true;
			return attributes.get(name);
		}
	});

	if (!needs_attribute) interactivity_by_tag.set(tag, interactivity);
	return interactivity;
}
