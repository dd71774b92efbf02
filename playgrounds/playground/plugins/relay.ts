// A registry need not let a page on another origin read it, so the playground's server asks it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
// By its path, so that Vite compiles it with the config: Node 20 cannot load TypeScript.
import { run_ok, workspace } from '../../../packages/harness/src/project.ts';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { LIMITS, megabytes } from '../src/packages/limits.ts';
import { FAULT_HEADER, METADATA_TYPE, metadata_path, SETTINGS } from '../src/packages/protocol.ts';
import { is_package_name } from '../src/packages/specifier.ts';
import { read_up_to } from '../src/streams.ts';

/** npm's settings `registry` and `@scope:registry`. */
export type Registries = Record<string, string>;

const FOLDER = 'registry/';
const ROUTE = /^((?:@[^/]+\/)?[^/]+)(?:\/-\/([\w.+-]+)\.tgz)?$/;
const MAX_REDIRECTS = 3;
const METADATA_SECONDS = 300;

class Refusal extends Error {
	readonly status: number;

	constructor(status: number, reason: string) {
		super(reason);
		this.status = status;
	}
}

interface Metadata {
	'dist-tags'?: unknown;
	versions?: Record<string, { dist?: { tarball?: string; integrity?: string; shasum?: string } }>;
}

/** Asks npm, from the root of the checkout. */
export async function npm_registries(): Promise<Registries> {
	const { stdout } = await run_ok('npm', ['config', 'list', '--json'], workspace);
	const settings = Object.entries<string>(JSON.parse(stdout));
	return Object.fromEntries(settings.filter(([key]) => /^(@.+:)?registry$/.test(key)));
}

/** Gets an address on the registry's own origin. No header of the browser's and no password goes along. */
async function get(
	registry: URL,
	address: string,
	accept: string,
	signal: AbortSignal
): Promise<ReadableStream<Uint8Array>> {
	let url = new URL(address, registry);

	for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects += 1) {
		if (url.origin !== registry.origin)
			throw new Refusal(502, 'it points to another server, which the playground does not follow');
		url.username = url.password = '';

		const response = await fetch(url, { headers: { accept }, redirect: 'manual', signal });

		if (response.ok) return response.body!;

		await response.body?.cancel();
		const { status, headers } = response;
		if (status === 401 || status === 403)
			throw new Refusal(
				502,
				`it answered with status ${status}, and the playground sends no credentials`
			);
		if (!headers.has('location'))
			throw new Refusal(status === 404 ? 404 : 502, `it answered with status ${status}`);
		url = new URL(headers.get('location')!, url);
	}

	throw new Refusal(502, 'it redirects too often');
}

/** Keeps what the page needs, and names each tarball by its place in the relay. */
function reduce(name: string, { 'dist-tags': tags, versions = {} }: Metadata): Metadata {
	const entries = Object.entries(versions).map(
		([version, { dist: { integrity, shasum } = {} }]) => [
			version,
			{ dist: { integrity, shasum, tarball: `${name}/-/${version}.tgz` } }
		]
	);
	return { 'dist-tags': tags, versions: Object.fromEntries(entries) };
}

/** Answers `<name>` and `<name>/-/<version>.tgz`. The registry's metadata alone says where a tarball is. */
async function answer(
	registries: Registries,
	path: string,
	response: ServerResponse
): Promise<void> {
	const [, name = '', version] = ROUTE.exec(path.replace(/%2f/i, '/')) ?? [];
	if (!is_package_name(name)) throw new Refusal(404, 'this is no package');

	const setting = registries[`${name.split('/')[0]}:registry`] ?? registries.registry;
	const registry = new URL(setting.replace(/\/*$/, '/'));

	// The page gives up on a registry that hangs, and the request ends with it.
	const controller = new AbortController();
	const { signal } = controller;
	response.on('close', () => controller.abort());

	const body = await get(registry, metadata_path(name), METADATA_TYPE, signal);
	const bytes = await read_up_to(body, LIMITS.metadata_bytes);
	if (!bytes)
		throw new Refusal(502, `its metadata is past the limit of ${megabytes(LIMITS.metadata_bytes)}`);

	let metadata: Metadata;
	let reduced: string;
	try {
		metadata = JSON.parse(new TextDecoder().decode(bytes));
		reduced = JSON.stringify(reduce(name, metadata));
	} catch {
		throw new Refusal(502, 'its answer is not the metadata of a package');
	}

	if (!version) {
		const headers = {
			'content-type': 'application/json',
			'cache-control': `max-age=${METADATA_SECONDS}`
		};
		return void response.writeHead(200, headers).end(reduced);
	}

	const address = metadata.versions?.[version]?.dist?.tarball;
	if (!address) throw new Refusal(404, 'there is no such version');

	const tarball = await get(registry, address, '*/*', signal);
	response.writeHead(200, {
		'content-type': 'application/octet-stream',
		'cache-control': 'no-store'
	});
	await pipeline(tarball, response);
}

/** Makes a Vite server the site's registry. */
export function relay(registries: () => Registries | Promise<Registries>): Plugin {
	let settings: Promise<Registries> | undefined;

	function configure({ middlewares, config }: PreviewServer | ViteDevServer): void {
		const base = config.base.replace(/^\./, '');

		middlewares.use(
			async (request: IncomingMessage, response: ServerResponse, next: () => void) => {
				const { url = '', method, headers } = request;

				if (url === base + SETTINGS) {
					response.setHeader('content-type', 'application/json');
					return response.end(JSON.stringify({ url: FOLDER }));
				}
				if (!url.startsWith(base + FOLDER)) return next();

				try {
					response.setHeader('x-content-type-options', 'nosniff');
					if (method !== 'GET') throw new Refusal(405, 'the relay only reads');
					if (headers['sec-fetch-site'] === 'cross-site')
						throw new Refusal(403, 'the relay serves only the playground');

					settings ??= Promise.resolve(registries());
					await answer(await settings, url.slice((base + FOLDER).length), response);
				} catch (error) {
					if (response.headersSent) return response.destroy();

					// Node's own message may name the registry, which is nothing for other devices to know.
					const { status, message } =
						error instanceof Refusal ? error : new Refusal(502, 'the connection failed');
					response.writeHead(status, { [FAULT_HEADER]: message }).end();
				}
			}
		);
	}

	return { name: 'relay', configureServer: configure, configurePreviewServer: configure };
}
