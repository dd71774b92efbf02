import max_satisfying from 'semver/ranges/max-satisfying.js';
import satisfies from 'semver/functions/satisfies.js';
import { is_record } from '../project/files.ts';
import { read_up_to } from '../streams.ts';
import { read_cache, write_cache } from './cache.ts';
import { PackageFault } from './fault.ts';
import { LIMITS, megabytes, type Limits } from './limits.ts';
import { FAULT_HEADER, METADATA_TYPE, metadata_path, SETTINGS } from './protocol.ts';
import { is_intact, unpack, type Dist, type Package } from './tarball.ts';

/** Into how many steps the wait for a silent registry is cut. */
const STEPS = 20;

interface Metadata {
	tags: Map<string, unknown>;
	versions: Map<string, Dist>;
}

/** Shares the work for one key, and forgets a failure, so that it can be tried again. */
export function once<T>(
	known: Map<string, Promise<T>>,
	key: string,
	work: () => Promise<T>
): Promise<T> {
	if (!known.has(key)) {
		const promise = work();
		known.set(key, promise);
		promise.catch(() => known.delete(key));
	}

	return known.get(key)!;
}

/** Fetches packages from an npm registry. */
export class Registry {
	/** Gets a sentence whenever a download starts or gets on. */
	onprogress: (text: string) => void = () => {};

	#url: string;
	#limits: Limits;
	#metadata = new Map<string, Promise<Metadata>>();
	#packages = new Map<string, Promise<Package>>();

	constructor(url: string, limits = LIMITS) {
		this.#url = url;
		this.#limits = limits;
	}

	/** The version that npm would take: a tag's, else `latest` if it fits, else the highest. */
	async find_version(name: string, range: string): Promise<string> {
		const { tags, versions } = await this.#read_metadata(name);
		const latest = String(tags.get('latest'));

		const version = tags.has(range)
			? String(tags.get(range))
			: satisfies(latest, range)
				? latest
				: max_satisfying([...versions.keys()], range);
		if (version && versions.has(version)) return version;

		const hint = versions.has(latest) ? `. The latest is ${latest}` : '';
		throw new PackageFault(
			'package_not_found',
			`No version of \`${name}\` matches \`${range}\`${hint}`
		);
	}

	/** Takes a version that `find_version` gave. */
	get(name: string, version: string): Promise<Package> {
		const id = `${name}@${version}`;

		return once(this.#packages, id, async () => {
			const dist = (await this.#read_metadata(name)).versions.get(version)!;
			const hash = String(dist.integrity ?? dist.shasum);

			let tarball = await read_cache(hash);
			if (!tarball || !is_intact(tarball, dist)) {
				tarball = await this.#download(id, dist.tarball, '*/*', this.#limits.tarball_bytes);

				if (!is_intact(tarball, dist)) {
					const message = `The tarball of \`${id}\` does not match the registry's checksum, so it is not used`;
					throw new PackageFault('package_invalid', message);
				}
				await write_cache(hash, tarball);
			}

			return unpack(name, version, tarball, this.#limits.unpacked_bytes);
		});
	}

	#read_metadata(name: string): Promise<Metadata> {
		return once(this.#metadata, name, async () => {
			const limit = this.#limits.metadata_bytes;
			const bytes = await this.#download(name, metadata_path(name), METADATA_TYPE, limit);

			try {
				const { 'dist-tags': tags = {}, versions = {} } = JSON.parse(
					new TextDecoder().decode(bytes)
				);
				const dists = Object.entries<{ dist: Dist }>(versions).map(
					([key, { dist }]) => [key, dist] as const
				);
				return {
					tags: new Map(Object.entries(tags)),
					versions: new Map(dists.filter(([, dist]) => typeof dist?.tarball === 'string'))
				};
			} catch {
				throw failure(name, 'its answer is not the metadata of a package');
			}
		});
	}

	async #download(
		what: string,
		address: string,
		accept: string,
		limit: number
	): Promise<Uint8Array<ArrayBuffer>> {
		const { silence_seconds } = this.#limits;
		const controller = new AbortController();

		// Counts steps and not time, which also passes while this thread compiles and cannot listen.
		let silent = 0;
		const timer = setInterval(
			() => ++silent > STEPS && controller.abort(),
			(silence_seconds * 1000) / STEPS
		);

		const report = (size: number): void => {
			silent = 0;
			this.onprogress(`Fetching ${what}${size < 100_000 ? '' : `, ${megabytes(size)}`}`);
		};

		try {
			report(0);
			const response = await fetch(new URL(address, this.#url), {
				headers: { accept },
				credentials: 'omit',
				referrerPolicy: 'no-referrer',
				signal: controller.signal
			});

			if (response.status === 404) {
				const message = `The registry has no package \`${what}\`. Check its name. To import one of your files, start with \`./\``;
				throw new PackageFault('package_not_found', message);
			}
			if (!response.ok) {
				throw failure(
					what,
					response.headers.get(FAULT_HEADER) ?? `it answered with status ${response.status}`
				);
			}

			const bytes = await read_up_to(response.body!, limit, report);
			if (bytes) return bytes;
			throw new PackageFault(
				'package_too_large',
				`\`${what}\` is past the limit of ${megabytes(limit)} for a download`
			);
		} catch (error) {
			if (error instanceof PackageFault) throw error;
			throw failure(
				what,
				controller.signal.aborted
					? `it sent nothing for ${silence_seconds} seconds`
					: 'the connection failed'
			);
		} finally {
			clearInterval(timer);
		}
	}
}

function failure(what: string, reason: string): PackageFault {
	const message = `The registry did not give \`${what}\`: ${reason}. Restart tries again`;
	return new PackageFault('registry_failed', message);
}

const registries = new Map<string, Promise<Registry>>();

/** The registry that the site at this address is set to. */
export function registry_of(site: string): Promise<Registry> {
	return once(registries, site, async () => {
		const address = new URL(SETTINGS, site);
		const signal = AbortSignal.timeout(LIMITS.silence_seconds * 1000);
		const settings: unknown = await fetch(address, { signal })
			.then((response) => response.json())
			.catch(() => {
				const message = "The playground's server does not answer. Restart tries again";
				throw new PackageFault('registry_failed', message);
			});

		if (is_record(settings) && typeof settings.url === 'string') {
			return new Registry(new URL(settings.url, address).href);
		}

		const message =
			'Packages are off in this copy of the playground, which has no registry. Import the library from an `https://` address, or copy its code into a file';
		throw new PackageFault('packages_off', message);
	});
}
