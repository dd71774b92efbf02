// What the page, the relay and a registry agree on.

/** A file of the site: `{ "url": … }` with the registry's address, or `null` for none. */
export const SETTINGS = 'registry.json';

/** Asks for the short form of a package's metadata. */
export const METADATA_TYPE = 'application/vnd.npm.install-v1+json, application/json;q=0.8';

/** In an answer of the relay, says why it has failed. */
export const FAULT_HEADER = 'x-relay-fault';

export function metadata_path(name: string): string {
	return name.replace('/', '%2f');
}
