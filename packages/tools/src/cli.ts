import manifest from '../package.json' with { type: 'json' };
import { receive_signals } from './rewrite/io/signals.ts';
import { advice_for_project, advice_for_tools, start_official_server } from './stock.ts';

interface Command {
	usage: string;
	summary: string;
	/** Whether its work goes on after `run` has returned. */
	goes_on?: boolean;
	load: () => Promise<{ run: (args: string[]) => Promise<number> }>;
}

const commands: Record<string, Command> = {
	init: {
		usage: 'init [--from <folder>]',
		summary: 'Set up an app and its tools for templates',
		load: () => import('./commands/init.ts')
	},
	check: {
		usage: 'check [options]',
		summary: 'Type-check a project, with all the options of svelte-check',
		goes_on: true,
		load: () => import('./commands/check.ts')
	},
	'language-server': {
		usage: 'language-server [--stdio]',
		summary: 'Start the Svelte language server, for any editor that speaks LSP',
		goes_on: true,
		load: () => import('./commands/language-server.ts')
	},
	extract: {
		usage: 'extract <file> <name>',
		summary: 'Move a template into its own .svelte file',
		load: () => import('./commands/extract.ts')
	},
	inline: {
		usage: 'inline <file> [Component]',
		summary: 'Turn an imported component, or svelte-infile-components, into templates',
		load: () => import('./commands/inline.ts')
	},
	eject: {
		usage: 'eject <path>',
		summary: 'Rewrite a file or folder so that it compiles on stock Svelte',
		load: () => import('./commands/eject.ts')
	},
	package: {
		usage: 'package [options]',
		summary: 'Build a library for stock Svelte, with all the options of svelte-package',
		load: () => import('./commands/package.ts')
	},
	leave: {
		usage: 'leave',
		summary: 'Eject an app, undo init and install stock Svelte',
		load: () => import('./commands/leave.ts')
	}
};

function help(): string {
	const width = Math.max(...Object.values(commands).map(({ usage }) => usage.length));
	const lines = Object.values(commands).map(
		({ usage, summary }) => `  ${usage.padEnd(width)}  ${summary}`
	);
	return `Usage: svelte-template <command>\n\n${lines.join('\n')}`;
}

async function main([name, ...args]: string[]): Promise<number> {
	if (name === '--version' || name === '-v') {
		console.log(manifest.version);
		return 0;
	}
	if (name === '--help' || name === '-h') {
		console.log(help());
		return 0;
	}
	if (name === undefined || !Object.hasOwn(commands, name)) {
		console.error(name === undefined ? help() : `Unknown command "${name}".\n\n${help()}`);
		return 1;
	}

	// `init` is the cure for stock Svelte, and `check` can still check the files without templates.
	const advice = name === 'init' ? undefined : advice_for_tools();
	if (name === 'check') {
		const warning = advice ?? advice_for_project();
		if (warning) console.error(warning);
	} else if (advice && name === 'language-server') {
		start_official_server(advice);
		return 0;
	} else if (advice) {
		const reason = name === 'leave' ? '\n`leave` needs the fork once more, to eject them.' : '';
		console.error(advice + reason);
		return 1;
	}

	const { run } = await commands[name].load();
	return run(args);
}

const args = process.argv.slice(2);
process.exitCode = await main(args);

// A project's configuration or preprocessor may have started a watcher, which would keep us alive.
if (!commands[args[0]]?.goes_on) {
	for (const stream of [process.stdout, process.stderr]) {
		await new Promise((resolve) => stream.write('', resolve));
	}
	// A signal that was held off while files were written gets its turn first.
	await receive_signals();
	process.exit();
}
