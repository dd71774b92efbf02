// Takes the place of `node:assert/strict`. The slash asks for the package, not for Node's module.
export { strict as default } from 'assert/';
