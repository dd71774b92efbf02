// A content mapper gives TypeScript 7 the code that stands for a component. The protocol is in
// `typescript/schemas/contentmapper.schema.json`.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';
import { pin_dependencies } from '../typecheck/dependencies.ts';
import { create_transform } from './transform.ts';

pin_dependencies();

const require = createRequire(import.meta.url);
const folder_of = (name: string) => dirname(require.resolve(`${name}/package.json`));

const transform = create_transform(require('svelte2tsx'), require('svelte/compiler'), [
	`${folder_of('svelte2tsx')}/svelte-shims-v4.d.ts`,
	`${folder_of('svelte2tsx')}/svelte-native-jsx.d.ts`,
	`${folder_of('svelte')}/svelte-html.d.ts`
]);

const connection = createMessageConnection(process.stdin, process.stdout);
connection.onRequest('initialize', () => ({
	positionEncoding: 'utf-16',
	diagnosticSource: 'svelte'
}));
connection.onRequest('openProject', () => ({}));
connection.onRequest('closeProject', () => null);
connection.onRequest('transform', (file: { fileName: string; content: string }) =>
	transform(file.fileName, file.content)
);
connection.listen();
