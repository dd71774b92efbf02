// What the commands do where stock Svelte has replaced the fork. Nothing here loads the compiler.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { STOCK_IS_BACK } from '#shared/stock';
import { folders_above } from './rewrite/io/project.ts';
import { FOLDER } from './setup/names.ts';
import { is_fork } from './setup/versions.ts';
import { pin_dependencies } from './typecheck/dependencies.ts';
import { wrap } from './typecheck/official.ts';

function svelte_of(importer: string): string | undefined {
	try {
		return createRequire(importer)('svelte/package.json').version;
	} catch {
		return undefined;
	}
}

/** What to tell the user, if the Svelte that `importer` gets is not the fork. */
function advice_for(importer: string): string | undefined {
	const version = svelte_of(importer);
	if (version === undefined || is_fork(version)) return undefined;

	const command = `npm run adopt -- <app> --svelte ${version}`;
	return `${STOCK_IS_BACK}\nTo have templates on ${version}, run \`${command}\` in the fork's checkout.`;
}

/** For the compiler that the commands import. */
export const advice_for_tools = (): string | undefined => advice_for(import.meta.url);

/** For an adopted package in this folder. In a workspace, it may have a Svelte of its own. */
export function advice_for_project(): string | undefined {
	const cwd = process.cwd();
	const is_adopted = folders_above(cwd).some((folder) => existsSync(join(folder, FOLDER)));
	return is_adopted ? advice_for(join(cwd, 'package.json')) : undefined;
}

interface Connection {
	onInitialized(handler: () => void): void;
	sendNotification(method: string, params: object): Promise<void>;
}

/** The official server still serves the files without templates. An editor hides its output. */
export function start_official_server(advice: string): void {
	pin_dependencies();
	const require = createRequire(createRequire(import.meta.url).resolve('svelte-language-server'));
	const {
		createConnection,
		IPCMessageReader,
		IPCMessageWriter,
		MessageType
	} = require('vscode-languageserver/node');

	const uses_stdio = !process.send || process.argv.includes('--stdio');
	if (uses_stdio) console.log = console.error;
	const connection: Connection = uses_stdio
		? createConnection(process.stdin, process.stdout)
		: createConnection(new IPCMessageReader(process), new IPCMessageWriter(process));

	wrap(connection, 'onInitialized', (listen, handler) =>
		listen(() => {
			const params = { type: MessageType.Error, message: advice };
			void connection.sendNotification('window/showMessage', params);
			handler();
		})
	);
	require('./server').startServer({ connection });
}
