// The official plugin for tsserver, which serves `.ts` files in the editor, taught about templates.
import { createRequire } from 'node:module';
import type { server } from 'typescript';
import { restore_ambient_in_plugin } from './typecheck/ambient.ts';
import { pin_dependencies } from './typecheck/dependencies.ts';
import { convert_templates } from './typecheck/install.ts';
import { wrap, type Position } from './typecheck/official.ts';

const OFFICIAL = 'typescript-svelte-plugin';

const require = createRequire(import.meta.url);
pin_dependencies();
convert_templates(require('svelte2tsx'));
const official: server.PluginModuleFactory = require(OFFICIAL);

// The plugin's source map reader does not know the segments that stand for nothing.
const mapper: { getOriginalPosition(position: Position): Partial<Position> } = require(
	`${OFFICIAL}/dist/src/source-mapper.js`
).SourceMapper.prototype;
wrap(mapper, 'getOriginalPosition', (find, position) => {
	const { line = -1, character = -1 } = find(position);
	return { line, character };
});

let is_active = false;

/** Two copies of the plugin would convert each file twice, so only one may serve a process. */
function take_over({ projectService }: server.Project): boolean {
	if (is_active) return true;

	const marks = Object.getOwnPropertySymbols(projectService);
	if (marks.some(({ description }) => description === 'sveltePluginPatchSymbol')) {
		projectService.logger.info(`svelte-template-tools: another project has loaded ${OFFICIAL}`);
		return false;
	}

	// The Svelte extension asks for its own copy, after the plugins of a tsconfig.json.
	const { host } = projectService;
	const load = host.require!.bind(host);
	host.require = (folder, name) =>
		name === OFFICIAL ? { module: official, error: undefined } : load(folder, name);
	return (is_active = true);
}

const init: server.PluginModuleFactory = (modules) => {
	const plugin = official(modules);
	return {
		create(info) {
			if (!take_over(info.project)) return info.languageService;
			restore_ambient_in_plugin(info.languageServiceHost);
			return plugin.create(info);
		},
		getExternalFiles: (...args) => (is_active ? plugin.getExternalFiles!(...args) : [])
	};
};

export default init;
