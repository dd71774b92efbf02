import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { write_files } from 'harness/project';
import { here, mark, tsconfig } from '../check/project.js';

/** Starts tsserver as VS Code does with the Svelte extension, and asks it about `consumer.ts`. */
export async function ask_tsserver(root, plugins, requests) {
	write_files(root, { 'tsconfig.json': tsconfig({ plugins }) });
	const args = [
		join(root, 'node_modules/typescript/lib/tsserver.js'),
		...['--globalPlugins', 'typescript-svelte-plugin', '--disableAutomaticTypingAcquisition'],
		...['--pluginProbeLocations', `${root},${here('.')}`]
	];
	const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
	const exited = once(child, 'exit');
	const file = join(root, 'src/consumer.ts');
	[['open'], ...requests].forEach(([command, rest], seq) => {
		const request = { seq, type: 'request', command, arguments: { file, ...rest } };
		child.stdin.write(`${JSON.stringify(request)}\n`);
	});

	const answers = [];
	for await (const line of createInterface(child.stdout)) {
		const { request_seq, body, message } = line.startsWith('{') ? JSON.parse(line) : {};
		if (request_seq > 0) answers.push(body ?? message);
		if (answers.length === requests.length) break;
	}
	child.kill();
	await exited;
	return answers;
}

/** `mark` for the diagnostics of tsserver, which counts from 1. */
export function mark_response(text, diagnostics) {
	const position = ({ line, offset }) => ({ line: line - 1, character: offset - 1 });
	return mark(
		text,
		diagnostics.map(({ code, start, end }) => ({
			code,
			start: position(start),
			end: position(end)
		}))
	);
}
