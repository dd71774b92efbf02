import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const examples_folder = fileURLToPath(new URL('../examples', import.meta.url));
export const manual_folder = fileURLToPath(new URL('../../../documentation/docs', import.meta.url));

/** `03-dynamic-this` and `10-errors.md` keep their addresses when they are renumbered. */
export function slug_of(name: string): string {
	return name.replace(/^\d+-/, '').replace(/\.md$/, '');
}
