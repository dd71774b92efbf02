import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import type { Manifest } from '../../../svelte/scripts/manifest.ts';
import { run } from '../project.ts';

/** A release of stock Svelte. */
export interface Release {
	tarball: string;
	manifest: Manifest;
}

/** Why the fork cannot be built on a release. The message is all that the user sees. */
export class Misfit extends Error {}

/** `5.64.0` or `latest`. npm would read anything else as a folder, an alias or a URL. */
const VERSION_OR_TAG = /^(\d+\.\d+\.\d+(-[\w.]+)?|[a-z]+)$/;

/** A fork's patch number is 100 or more. */
const STOCK_SVELTE_5 = /^5\.\d+\.\d\d?$/;

async function download(version: string, folder: string, cwd: string): Promise<string> {
	const args = ['pack', `svelte@${version}`, '--json', '--pack-destination', folder];
	const { status, stdout, stderr } = await run('npm', args, cwd);
	if (status !== 0) throw new Misfit(`npm could not get svelte@${version}:\n${stderr.trim()}`);
	return join(folder, (JSON.parse(stdout) as { filename: string }[])[0].filename);
}

function read_manifest(tarball: string): Manifest | undefined {
	try {
		const files = parseTar(gunzipSync(readFileSync(tarball)));
		return JSON.parse(files.find(({ name }) => name === 'package/package.json')!.text);
	} catch {
		return undefined;
	}
}

/** Puts the tarball of a version, or the one at a path from `cwd`, into `folder`. */
export async function get_release(given: string, folder: string, cwd: string): Promise<Release> {
	const source = VERSION_OR_TAG.test(given)
		? await download(given, folder, cwd)
		: resolve(cwd, given);
	if (!existsSync(source)) {
		throw new Misfit(`${given} is neither an exact version, such as 5.64.0, nor a file.`);
	}

	const manifest = read_manifest(source);
	if (manifest?.name !== 'svelte') {
		throw new Misfit(`${given} is not a tarball of Svelte, such as \`npm pack svelte\` writes.`);
	}
	if (!STOCK_SVELTE_5.test(manifest.version)) {
		throw new Misfit(`${manifest.version} is not a stable release of stock Svelte 5.`);
	}

	const tarball = join(folder, 'upstream.tgz');
	copyFileSync(source, tarball);
	return { tarball, manifest };
}
