import { createRequire } from 'node:module';
import type * as lsp from 'vscode-languageserver-protocol';
import { add_actions } from '../server/actions.ts';
import { add_call_reasons } from '../server/calls.ts';
import { add_completion } from '../server/completion.ts';
import { create_views, type Server } from '../server/host.ts';
import { add_navigation } from '../server/navigation.ts';
import { add_outline } from '../server/outline.ts';
import { add_quick_fixes } from '../server/quick-fixes.ts';
import { add_rename } from '../server/rename.ts';
import { add_selection_range } from '../server/selection-range.ts';
import { add_styles } from '../server/styles.ts';
import { add_target_hover } from '../server/target.ts';
import { restore_ambient_in_server } from '../typecheck/ambient.ts';
import { pin_dependencies } from '../typecheck/dependencies.ts';
import { imply_script_while_converting } from '../typecheck/implied-script.ts';
import { install } from '../typecheck/install.ts';
import { wrap } from '../typecheck/official.ts';

const REQUEST_FAILED: typeof lsp.LSPErrorCodes.RequestFailed = -32803;

interface ConfigManager {
	updateClientCapabilities(capabilities: lsp.ClientCapabilities): void;
}

export async function run(): Promise<number> {
	pin_dependencies();

	// From inside the official server, which exports none of its parts.
	const require = createRequire(createRequire(import.meta.url).resolve('svelte-language-server'));
	const converter = require('svelte2tsx');
	const { CSSPlugin, PluginHost, SveltePlugin } = require('./plugins');
	const { DocumentSnapshot } = require('./plugins/typescript/DocumentSnapshot');
	const { ResponseError } = require('vscode-languageserver');

	install({ converter, Document: require('./lib/documents').Document, CSSPlugin, SveltePlugin });
	add_styles(CSSPlugin.prototype);
	restore_ambient_in_server(DocumentSnapshot);
	imply_script_while_converting(DocumentSnapshot);

	const server: Server = {
		...create_views(converter),
		prototype: PluginHost.prototype,
		features: require('./plugins/typescript/features/utils'),
		capabilities: {},
		refusal: (message) => new ResponseError(REQUEST_FAILED, message)
	};
	// A later one wraps the earlier ones: the reason for a call goes below the template's own hover.
	const hovers = [add_navigation, add_target_hover, add_call_reasons];
	for (const add of [
		...hovers,
		add_completion,
		add_rename,
		add_actions,
		add_quick_fixes,
		add_outline
	])
		add(server);
	add_selection_range(server, SveltePlugin.prototype);

	const config: ConfigManager = require('./ls-config').LSConfigManager.prototype;
	wrap(config, 'updateClientCapabilities', (update, capabilities) => {
		server.capabilities = capabilities;
		update(capabilities);
	});

	// The official server would wait on a channel to its parent even where there is none.
	if (!process.send && !process.argv.includes('--stdio')) process.argv.push('--stdio');
	require('./server').startServer();
	return 0;
}
