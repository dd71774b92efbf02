// The entry point of `svelte/compiler`.
export * from 'upstream/index.js';
export { analyze } from './analyze.ts';
