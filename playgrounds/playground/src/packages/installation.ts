import satisfies from 'semver/functions/satisfies.js';
import valid_range from 'semver/ranges/valid.js';
import { is_record } from '../project/files.ts';
import { PackageFault } from './fault.ts';
import { LIMITS } from './limits.ts';
import type { Registry } from './registry.ts';
import { parse_specifier } from './specifier.ts';
import type { Package } from './tarball.ts';

const FIELDS = ['peerDependencies', 'dependencies', 'optionalDependencies'];

/** The packages of one project. A dependency is fetched only when something imports it. */
export class Installation {
	#registry: Registry;
	#limit: number;
	#ids = new Set<string>();
	/** Those that the project imports itself. */
	#direct: Package[] = [];

	constructor(registry: Registry, limit = LIMITS.packages) {
		this.#registry = registry;
		this.#limit = limit;
	}

	/** Add all of the project's own imports before you ask for a dependency. */
	async add(name: string, range: string): Promise<Package> {
		const found = await this.#get(name, range);
		this.#direct.push(found);
		return found;
	}

	/** The package that `importer` means by `name`. It shares the project's copy where it can. */
	async dependency(importer: Package, name: string): Promise<Package> {
		if (name === importer.name) return importer;

		const [peer, ...own] = FIELDS.map((field) => {
			const ranges = importer.manifest[field];
			return is_record(ranges) && Object.hasOwn(ranges, name) ? String(ranges[name]) : undefined;
		});
		const range = own.find((range) => range !== undefined);

		const copies = this.#direct
			.filter((each) => each.name === name)
			.sort((a, b) => a.id.localeCompare(b.id));
		const shared = copies.find(({ version }) => range === undefined || satisfies(version, range));
		if (shared) return shared;

		const wanted = range ?? peer;
		if (wanted === undefined) {
			const message = `\`${importer.id}\` imports \`${name}\`, which is not among its dependencies. If that is a module of Node, the package cannot run in a browser`;
			throw new PackageFault('import_unavailable', message);
		}

		const alias = wanted.startsWith('npm:') && parse_specifier(wanted.slice('npm:'.length));
		if (alias) return this.#get(alias.name, alias.range ?? 'latest');
		if (valid_range(wanted) !== null || /^[\w.-]+$/.test(wanted)) return this.#get(name, wanted);

		const message = `\`${importer.id}\` takes \`${name}\` from \`${wanted}\`, and the playground fetches only from the registry`;
		throw new PackageFault('import_unavailable', message);
	}

	async #get(name: string, range: string): Promise<Package> {
		const version = await this.#registry.find_version(name, range);

		if (this.#ids.add(`${name}@${version}`).size > this.#limit) {
			const message = `With their dependencies, the project needs more than the limit of ${this.#limit} packages`;
			throw new PackageFault('package_too_large', message);
		}

		return this.#registry.get(name, version);
	}
}
