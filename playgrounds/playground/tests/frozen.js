import { readdirSync, readFileSync } from 'node:fs';

/**
 * What each release of a format stored, with what it must open as.
 * Add fixtures for a new version, and never change or remove one.
 */
export function frozen(kind) {
	const folder = new URL(`fixtures/${kind}/`, import.meta.url);

	return readdirSync(folder, { recursive: true })
		.filter((name) => name.endsWith('.json'))
		.map((name) => ({ name, ...JSON.parse(readFileSync(new URL(name, folder), 'utf8')) }));
}
