import { existsSync, realpathSync } from 'node:fs';
import { inline } from '../rewrite/inline/index.ts';
import { create_resolver } from '../rewrite/io/aliases.ts';
import { run_rewrite, type RewriteCommand } from '../rewrite/io/command.ts';
import { exists, read_text } from '../rewrite/io/disk.ts';
import { check_dependencies, reason_to_keep } from '../rewrite/io/importers.ts';
import {
	check_same_mode,
	config_for,
	runes_for,
	warn_of_whitespace
} from '../rewrite/io/settings.ts';
import { format_changes } from '../rewrite/io/style.ts';

const command: RewriteCommand = {
	usage: 'inline <file> [Component] [options]',
	summary:
		'Turns a component that a file imports into a template of that file.\n' +
		'Without a component, converts a file in the format of svelte-infile-components.',
	arity: [1, 2],
	options: { keep: { help: "Keep the component's file, even if nothing else mentions it" } },

	async plan([given, name], flags) {
		const text = read_text(given);
		// The imports of a linked file resolve from where it really is.
		const path = realpathSync(given);

		const config = await config_for(path, flags);
		const resolve = await create_resolver(path, config);
		const runes = await runes_for(path, text, flags);
		const attempt = (reason: string | undefined) =>
			inline(path, text, name, {
				resolve,
				runes,
				exists: existsSync,
				read: (file) => (exists(file) ? read_text(file) : undefined),
				reason_to_keep: () => reason
			});

		// Only the result tells whether the host itself still needs the component's file.
		let result = attempt(flags.keep ? '`--keep` is set' : undefined);
		const { component } = result;
		const host = { path, text: String(result.changes[0]?.after) };
		const reason = component && !flags.keep && (await reason_to_keep(component, host, flags));
		if (reason) result = attempt(reason);

		const { changes, note } = result;
		if (component) check_dependencies({ path: component, text: read_text(component) }, path);
		if (component) await check_same_mode(component, read_text(component), runes, flags);
		warn_of_whitespace(path, config);
		return { changes: flags['no-config'] ? changes : await format_changes(changes), note };
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
