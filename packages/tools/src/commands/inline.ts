import { inline } from '../rewrite/inline/index.ts';
import { run_rewrite, type RewriteCommand } from '../rewrite/io/command.ts';
import { exists, read_text } from '../rewrite/io/disk.ts';
import { find_root, other_user, project_runes } from '../rewrite/io/project.ts';

const command: RewriteCommand = {
	usage: 'inline <file> [Component] [options]',
	summary:
		'Turns a component that a file imports into a template of that file.\n' +
		'Without a component, converts a file in the format of svelte-infile-components.',
	arity: [1, 2],
	options: { keep: { help: "Keep the component's file, even if nothing else mentions it" } },

	async plan([path, name], options) {
		const root = find_root(path);
		return inline(path, read_text(path), name, {
			root,
			read: (file) => (exists(file) ? read_text(file) : undefined),
			reason_to_keep: (file) => (options.keep ? '`--keep` is set' : other_user(root, file, path)),
			runes: options.runes ? true : await project_runes(path)
		});
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
