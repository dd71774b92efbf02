// Each edit runs in a new frame. That loads one module of a library much faster than its hundreds.
import { rollup, type Plugin } from '@rollup/browser';
import { instrument } from '../compiler/instrument.ts';
import { RUNTIME_MODULES } from '../compiler/runtime-modules.ts';
import type { Module, Problem } from '../compiler/types.ts';
import { count } from '../project/files.ts';
import { PackageFault } from './fault.ts';
import { Installation } from './installation.ts';
import { LIMITS } from './limits.ts';
import { load, type Mode } from './load.ts';
import { registry_of } from './registry.ts';
import { resolve_export, resolve_import, type PackageFile } from './resolve.ts';
import { parse_specifier, range_of } from './specifier.ts';

export interface Request extends Mode {
	/** The address of the playground. */
	site: string;
	specifiers: string[];
}

export interface Bundle {
	modules: Module[];
	/** The version that each specifier got. */
	versions: Map<string, string>;
	/** Why a specifier cannot be imported. With any of these, there are no modules. */
	faults: Map<string, Pick<Problem, 'code' | 'message'>>;
}

/** A file, and the import of the project that first led to it. */
type Reached = PackageFile & { root: string };

/** Fetches the packages that a project imports, and joins their files. */
export async function bundle(
	request: Request,
	onprogress: (text: string) => void
): Promise<Bundle> {
	const { site, specifiers, target } = request;
	const result: Bundle = { modules: [], versions: new Map(), faults: new Map() };
	const files = new Map<string, Reached>();
	let installation: Installation;

	/** Notes a failure at the project's import, and passes it on. */
	async function blaming<T>(root: string, work: () => T | Promise<T>): Promise<T> {
		try {
			return await work();
		} catch (error) {
			const { message } = error as Error;
			const code = error instanceof PackageFault ? error.code : 'package_invalid';
			if (!result.faults.has(root)) result.faults.set(root, { code, message });
			throw error;
		}
	}

	function reach(file: PackageFile, root: string): string {
		const id = `${file.owner.id}/${file.path}`;
		if (!files.has(id)) files.set(id, { ...file, root });
		if (files.size <= LIMITS.modules) return id;

		const message = `This import reaches more than the limit of ${count(LIMITS.modules)} files. Import only the part of the package that you need`;
		throw new PackageFault('package_too_large', message);
	}

	async function find_entry(specifier: string): Promise<string> {
		const registry = await registry_of(site);
		registry.onprogress = onprogress;
		installation ??= new Installation(registry);

		const parsed = parse_specifier(specifier)!;
		const owner = await installation.add(parsed.name, range_of(parsed, specifiers));
		result.versions.set(specifier, owner.version);
		return reach(resolve_export(owner, parsed.path, target), specifier);
	}

	const plugin: Plugin = {
		name: 'packages',

		resolveId(specifier, importer) {
			if (!importer) return specifier;
			if (RUNTIME_MODULES.includes(specifier) || specifier.startsWith('https://')) return false;

			const file = files.get(importer)!;
			return blaming(file.root, async () =>
				reach(await resolve_import(installation, file, specifier, target), file.root)
			);
		},

		// A package may try `import('node:fs')` on a path that a browser never takes.
		async resolveDynamicImport(specifier, importer) {
			if (typeof specifier !== 'string') return false;

			const file = files.get(importer)!;
			const found = await resolve_import(installation, file, specifier, target).catch((error) =>
				error.code === 'import_unavailable' ? null : blaming(file.root, () => Promise.reject(error))
			);
			return found ? blaming(file.root, () => reach(found, file.root)) : false;
		},

		load(id) {
			const file = files.get(id)!;
			onprogress(`Compiling ${file.owner.id}`);
			return blaming(file.root, () => load(file, request));
		}
	};

	const entries = await Promise.allSettled(
		specifiers.map((specifier) => blaming(specifier, () => find_entry(specifier)))
	);
	const ids = entries.flatMap((entry) => (entry.status === 'fulfilled' ? entry.value : []));
	if (result.faults.size > 0) return result;

	try {
		const build = await rollup({
			input: Object.fromEntries(ids.entries()),
			plugins: [plugin],
			treeshake: false,
			logLevel: 'silent'
		});
		// No file of a project has `~` in its name.
		const { output } = await build.generate({
			entryFileNames: '~[name].js',
			chunkFileNames: '~[name]-[hash].js'
		});

		result.modules = output.flatMap((chunk) => {
			if (chunk.type !== 'chunk') return [];
			const code = instrument(chunk.code).output.toString();
			const specifier = chunk.isEntry ? specifiers[Number(chunk.name)] : undefined;
			return { name: chunk.fileName, specifier, code, maps: [], templates: [] };
		});
	} catch (error) {
		// Rollup's own errors, such as an import of a name that nothing exports.
		const { id = '', message } = error as Error & { id?: string };
		const fault = { code: 'package_invalid', message: `The package does not build: ${message}` };
		if (result.faults.size === 0) result.faults.set(files.get(id)?.root ?? specifiers[0], fault);
	}

	return result;
}
