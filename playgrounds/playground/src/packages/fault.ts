/** Each is explained in the manual's page about the playground. */
type Code =
	| 'import_unavailable'
	| 'package_commonjs'
	| 'package_invalid'
	| 'package_not_found'
	| 'package_too_large'
	| 'packages_off'
	| 'registry_failed';

/** Why an import of a package fails. Its message is meant for the user. */
export class PackageFault extends Error {
	readonly code: Code;

	constructor(code: Code, message: string) {
		super(message);
		this.code = code;
	}
}
