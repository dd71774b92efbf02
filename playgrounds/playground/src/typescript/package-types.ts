import { Installation } from '../packages/installation.ts';
import type { Registry } from '../packages/registry.ts';
import { parse_specifier } from '../packages/specifier.ts';
import { text_of, type Package } from '../packages/tarball.ts';

/** Each package lies alone in a `node_modules`, where TypeScript's own rules can find its files. */
const PATH = /^\/packages\/(.+?)\/node_modules\/(.*)$/;

/** The packages whose types a project uses. They are fetched as TypeScript comes to ask for them. */
export class PackageTypes {
	#registry: () => Promise<Registry>;
	#versions: Map<string, string>;
	#installation?: Promise<Installation>;
	#by_id = new Map<string, Package>();
	/** By importer and specifier. It is `null` for one that is on its way, or cannot be had. */
	#found = new Map<string, Package | null>();
	#fetches: Promise<unknown>[] = [];

	/** `versions` has what each import of the project got when it ran. No other is fetched. */
	constructor(registry: () => Promise<Registry>, versions: Map<string, string>) {
		this.#registry = registry;
		this.#versions = versions;
	}

	read(path: string): string | undefined {
		const [, id, rest] = PATH.exec(path) ?? [];
		const owner = this.#by_id.get(id);
		return owner && text_of(owner, rest.slice(owner.name.length + 1));
	}

	/** What to ask TypeScript for in place of a bare import, or `null` while its package is not here. */
	redirect(specifier: string, importer: string): { specifier: string; importer: string } | null {
		const parsed = parse_specifier(specifier);
		const from = this.#by_id.get(PATH.exec(importer)?.[1] ?? '');
		const version = this.#versions.get(specifier);
		if (!parsed || (!from && !version)) return null;

		const key = `${from?.id} ${specifier}`;

		if (!this.#found.has(key)) {
			this.#found.set(key, null);
			this.#installation ??= this.#registry().then((registry) => new Installation(registry));

			const fetched = this.#installation.then(async (installation) => {
				const owner = await (from
					? installation.dependency(from, parsed.name)
					: installation.add(parsed.name, version!));
				this.#found.set(key, owner);
				this.#by_id.set(owner.id, owner);
			});
			this.#fetches.push(fetched);
		}

		const owner = this.#found.get(key);
		return owner
			? { specifier: owner.name + parsed.path.slice(1), importer: `/packages/${owner.id}/index.ts` }
			: null;
	}

	/** Waits for what has been asked for, and says if there was any. A failure leaves it untyped. */
	async fetch_missing(): Promise<boolean> {
		return (await Promise.allSettled(this.#fetches.splice(0))).length > 0;
	}
}
