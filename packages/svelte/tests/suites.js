import { existsSync, readdirSync } from 'node:fs';

/** The name of every suite that has samples. */
export const suites = readdirSync(new URL('.', import.meta.url)).filter((name) =>
	existsSync(new URL(`${name}/samples`, import.meta.url))
);
