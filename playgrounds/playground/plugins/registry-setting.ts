import type { Plugin } from 'vite';
import { SETTINGS } from '../src/packages/protocol.ts';

/** Writes the address of the registry that a static copy of the site is to use. */
export function registry_setting(address: string | undefined): Plugin {
	const url = address && URL.canParse(address) ? new URL(address.replace(/\/*$/, '/')) : null;

	if (address && (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)) {
		throw new Error(
			'PLAYGROUND_REGISTRY must be an http or https address with no user or password.'
		);
	}

	return {
		name: 'registry-setting',
		generateBundle() {
			this.emitFile({ type: 'asset', fileName: SETTINGS, source: JSON.stringify({ url }) });
		}
	};
}
