import { VERSION } from 'svelte/compiler';
import { CONFIG_OPTIONS } from '../rewrite/io/command.ts';
import { run_setup, type SetupCommand } from '../setup/command.ts';
import { TOOLS } from '../setup/names.ts';
import { remove_compiler_options } from '../setup/steps/compiler-options.ts';
import { remove_package } from '../setup/steps/dependencies.ts';
import { remove_editor } from '../setup/steps/editor.ts';
import { remove_eslint } from '../setup/steps/eslint.ts';
import { remove_prettier } from '../setup/steps/prettier.ts';
import { restore_scripts } from '../setup/steps/scripts.ts';
import { remove_svelte } from '../setup/steps/svelte.ts';
import { eject_templates } from '../setup/steps/templates.ts';
import { remove_typescript } from '../setup/steps/typescript.ts';
import { tidy_tarballs } from '../setup/tarballs.ts';

const command: SetupCommand = {
	name: 'leave',
	summary: 'Ejects every template and action, undoes `init` and installs stock Svelte.',
	options: CONFIG_OPTIONS,
	installs_fork: false,
	done: 'The app is on stock Svelte.',

	async plan(project, flags) {
		await eject_templates(project, flags);
		await remove_compiler_options(project, !flags['no-config']);
		remove_editor(project);
		remove_eslint(project);
		remove_prettier(project);
		remove_typescript(project);
		restore_scripts(project);
		remove_package(project, TOOLS);
		remove_svelte(project, VERSION);
		tidy_tarballs(project);
		project.originals.discard();
	}
};

export const run = (args: string[]): Promise<number> => run_setup(command, args);
