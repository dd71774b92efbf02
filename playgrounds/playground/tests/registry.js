import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';

/** A server on the loopback address, with the requests that it got. */
export async function listen(handle) {
	const requests = [];
	const server = createServer((request, response) => {
		requests.push({ url: request.url, headers: request.headers });
		handle(request, response);
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');

	const close = () => server.close().closeAllConnections();
	return { url: `http://127.0.0.1:${server.address().port}/`, requests, close };
}

/**
 * A registry. `packages` has the files of each `name@version`, with `manifest` for more fields of
 * its package.json and `dist` for what the metadata is to say. `routes` answer a path in its place.
 */
export async function create_registry(packages, routes = {}) {
	const paths = new Map();

	const server = await listen((request, response) => {
		const path = decodeURIComponent(request.url.slice(1));
		const found = paths.get(path);
		response.setHeader('access-control-allow-origin', '*');

		if (Object.hasOwn(routes, path)) routes[path](response);
		else if (!found) response.writeHead(404).end();
		else response.end(Buffer.isBuffer(found) ? found : JSON.stringify(found));
	});

	for (const [id, { manifest, dist, ...files }] of Object.entries(packages)) {
		const [name, version] = id.split(/(?<=.)@/);
		files['package.json'] ??= JSON.stringify({ name, version, type: 'module', ...manifest });

		const entries = Object.entries(files).map(([path, body]) => ({
			header: { name: `package/${path}`, size: Buffer.byteLength(body) },
			body
		}));
		const tarball = gzipSync(await packTar(entries));
		const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
		paths.set(`tarballs/${id}`, tarball);

		const entry = { dist: { tarball: `${server.url}tarballs/${id}`, integrity, ...dist } };
		const versions = { ...paths.get(name)?.versions, [version]: entry };
		paths.set(name, { 'dist-tags': { latest: version }, versions });
	}

	return server;
}
