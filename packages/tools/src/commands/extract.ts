import { extract } from '../rewrite/extract.ts';
import { run_rewrite, type RewriteCommand } from '../rewrite/io/command.ts';
import { exists, read_text } from '../rewrite/io/disk.ts';
import { project_runes } from '../rewrite/io/project.ts';

const command: RewriteCommand = {
	usage: 'extract <file> <name> [options]',
	summary: 'Moves a template into its own .svelte file, beside the file that holds it.',
	arity: [2, 2],
	options: {
		as: { value: 'Name', help: 'The name of the new component and its file' },
		line: { value: 'n', help: 'Which of several templates with that name' }
	},

	async plan([path, name], options) {
		const changes = extract(path, read_text(path), name, {
			as: options.as as string | undefined,
			line: options.line === undefined ? undefined : Number(options.line),
			runes: options.runes ? true : await project_runes(path),
			exists
		});
		return { changes };
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
