// tsserver loads this for a tsconfig.json that names the package under `plugins`.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- tsserver takes only CommonJS
module.exports = require('../dist/typescript-plugin.js').default;
