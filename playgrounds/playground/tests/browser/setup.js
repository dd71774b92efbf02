import { npm_registries } from '../../plugins/relay.ts';
import { build_site, serve_site } from '../../scripts/site.ts';
import { create_registry } from '../registry.js';
import { PACKAGES, ROUTES } from './packages.js';

export default async function setup({ provide }) {
	await build_site('.tmp/test');

	// Our own packages have a scope. Only the long run imports others, from the registry of npm.
	const own = await create_registry(PACKAGES, ROUTES);
	const registries = async () => ({ ...(await npm_registries()), '@test:registry': own.url });

	// A folder other than the root shows up any absolute path.
	const site = await serve_site('.tmp/test', { base: '/some/folder/', registries });
	provide('url', site.url);
	provide('registry', own.url);

	return async () => {
		own.close();
		await site.close();
	};
}
