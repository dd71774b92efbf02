import { dirname, join } from 'pathe';
import { exports, imports, legacy } from 'resolve.exports';
import type { Target } from '../compiler/types.ts';
import { PackageFault } from './fault.ts';
import type { Installation } from './installation.ts';
import { parse_specifier } from './specifier.ts';
import type { Package } from './tarball.ts';

export interface PackageFile {
	owner: Package;
	path: string;
}

/** Those of Svelte's runtime in each sandbox, and what Vite adds for a Svelte app. */
const CONDITIONS: Record<Target, string[]> = {
	client: ['svelte', 'module', 'import', 'browser', 'development'],
	server: ['svelte', 'module', 'import', 'worker', 'production']
};

const ENDINGS = ['', '.mjs', '.js', '.json', '/index.mjs', '/index.js'];

function find_file(owner: Package, path: string): PackageFile {
	const found = ENDINGS.map((ending) => join(path + ending)).find((path) => owner.files.has(path));
	if (found) return { owner, path: found };
	throw new PackageFault('package_not_found', `\`${owner.id}\` has no file \`${join(path)}\``);
}

/** Looks `path` up in the manifest's `exports` or `imports`. */
function look_up(
	field: typeof exports | typeof imports,
	owner: Package,
	path: string,
	target: Target
): string {
	const resolve = (conditions: string[]): string | undefined => {
		try {
			return field(owner.manifest, path, { unsafe: true, conditions })?.[0];
		} catch {
			return undefined;
		}
	};

	// A file for `require` leads to the message about CommonJS, which says more than this one.
	const found = resolve(CONDITIONS[target]) ?? resolve(['require']);
	if (found) return found;

	const what = path === '.' ? 'main module' : `\`${path}\``;
	throw new PackageFault('package_not_found', `\`${owner.id}\` exports no ${what} for a browser`);
}

/** The file behind a path such as `.` or `./button`, as seen from outside the package. */
export function resolve_export(owner: Package, path: string, target: Target): PackageFile {
	if (owner.manifest.exports) return find_file(owner, look_up(exports, owner, path, target));
	if (path !== '.') return find_file(owner, path);

	const main = legacy(owner.manifest, { browser: false, fields: ['svelte', 'module', 'main'] });
	return find_file(owner, main || 'index');
}

/** The file that one file of a package imports. */
export async function resolve_import(
	installation: Installation,
	{ owner, path }: PackageFile,
	specifier: string,
	target: Target
): Promise<PackageFile> {
	if (specifier.startsWith('.')) return find_file(owner, join(dirname(path), specifier));

	if (specifier.startsWith('#')) {
		specifier = look_up(imports, owner, specifier, target);
		if (specifier.startsWith('.')) return find_file(owner, specifier);
	}

	const parsed = parse_specifier(specifier);
	if (!parsed || parsed.name === 'svelte') {
		const message = `\`${owner.id}\` imports \`${specifier}\`, which the playground does not have`;
		throw new PackageFault('import_unavailable', message);
	}

	return resolve_export(await installation.dependency(owner, parsed.name), parsed.path, target);
}
