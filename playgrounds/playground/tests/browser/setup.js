import { build_site, serve_site } from '../../scripts/site.ts';

export default async function setup({ provide }) {
	await build_site('.tmp/test');

	// A folder other than the root shows up any absolute path.
	const site = await serve_site('.tmp/test', {}, '/some/folder/');
	provide('url', site.url);
	return site.close;
}
