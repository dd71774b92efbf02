export const TOOLS = 'svelte-template-tools';
export const PRETTIER_PLUGIN = 'prettier-plugin-svelte-template';
export const ESLINT_PLUGIN = 'eslint-plugin-svelte-template';
export const TESTING = 'svelte-template-testing';

export const OFFICIAL_PRETTIER_PLUGIN = 'prettier-plugin-svelte';
export const OFFICIAL_ESLINT_PLUGIN = 'eslint-plugin-svelte';

/** Where an app keeps our tarballs, beside its lockfile. */
export const FOLDER = '.svelte-template';

/** The record of what `init` replaced. Not `.json`, which a formatter would want in its own style. */
export const ORIGINALS = `${FOLDER}/originals.lock`;
