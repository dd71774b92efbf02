/** What a bare import names. For `@scope/kit@^2/button`, that is `@scope/kit`, `^2` and `./button`. */
export interface PackageSpecifier {
	name: string;
	/** A version, a range or a tag. */
	range: string | null;
	path: string;
}

const NAME = String.raw`(?:@\w[\w.-]*/)?[a-zA-Z\d][\w.-]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`);
const SPECIFIER = new RegExp(`^(${NAME})(?:@([^/]+))?((?:/[^/]+)*)$`);

/** npm's own limit. */
const MAX_NAME = 214;

export function is_package_name(name: string): boolean {
	return name.length <= MAX_NAME && WHOLE_NAME.test(name);
}

export function parse_specifier(specifier: string): PackageSpecifier | null {
	const [, name, range = null, path] = SPECIFIER.exec(specifier) ?? [];
	return name && is_package_name(name) ? { name, range, path: `.${path}` } : null;
}

/** The range that an import asks for. One without any follows another import of its package. */
export function range_of({ name, range }: PackageSpecifier, all: string[]): string {
	const others = all.toSorted().map(parse_specifier);
	return range ?? others.find((other) => other?.name === name && other.range)?.range ?? 'latest';
}
