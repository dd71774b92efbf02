import { realpathSync } from 'node:fs';
import { describe_caveats } from '../rewrite/change.ts';
import { extract } from '../rewrite/extract.ts';
import { run_rewrite, type RewriteCommand } from '../rewrite/io/command.ts';
import { is_taken, read_text } from '../rewrite/io/disk.ts';
import { describe_new_matches } from '../rewrite/io/importers.ts';
import { shown } from '../rewrite/io/project.ts';
import { move_in_project } from '../rewrite/io/settings.ts';

const command: RewriteCommand = {
	usage: 'extract <file> <name> [options]',
	summary: 'Moves a template into its own .svelte file, beside the file that holds it.',
	arity: [2, 2],
	options: {
		as: { value: 'Name', help: 'The name of the new component and its file' },
		line: { value: 'n', help: 'Which of several templates with that name' }
	},

	async plan([given, name], flags) {
		const text = read_text(given);
		// The imports of a linked file resolve from where it really is.
		const path = realpathSync(given);

		const changes = await move_in_project(path, text, flags, (options) =>
			extract(path, text, name, {
				...options,
				as: flags.as as string | undefined,
				line: flags.line === undefined ? undefined : Number(flags.line),
				exists: is_taken
			})
		);
		const matches = await describe_new_matches(changes, flags);
		return { changes, note: [...describe_caveats(changes, shown), ...matches].join('\n') };
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
