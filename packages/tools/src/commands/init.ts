import { run_setup, type SetupCommand } from '../setup/command.ts';
import { FOLDER } from '../setup/names.ts';
import { add_tools } from '../setup/steps/dependencies.ts';
import { add_editor } from '../setup/steps/editor.ts';
import { add_eslint } from '../setup/steps/eslint.ts';
import { add_prettier } from '../setup/steps/prettier.ts';
import { add_scripts } from '../setup/steps/scripts.ts';
import { add_svelte } from '../setup/steps/svelte.ts';
import { add_typescript } from '../setup/steps/typescript.ts';
import { Tarballs, tidy_tarballs, warn_if_ignored } from '../setup/tarballs.ts';

const command: SetupCommand = {
	name: 'init',
	summary: 'Sets up the app in this folder, and the tools that it has, for <svelte:template>.',
	options: { from: { value: 'folder', help: 'The tarballs that `npm run pack` wrote' } },
	installs_fork: true,
	done: `Templates are ready to use. Commit ${FOLDER} with the rest, so that others can install.`,

	plan(project, { from }) {
		const tarballs = new Tarballs(project, from as string | undefined);
		add_svelte(project, tarballs);
		add_tools(project, tarballs);
		add_scripts(project);
		add_typescript(project);
		add_prettier(project, tarballs);
		add_eslint(project, tarballs);
		add_editor(project);
		tidy_tarballs(project);
		warn_if_ignored(project);
	}
};

export const run = (args: string[]): Promise<number> => run_setup(command, args);
