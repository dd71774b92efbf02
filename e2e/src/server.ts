import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { stripVTControlCharacters } from 'node:util';

export interface Server {
	url: string;
	/** All that it has printed. */
	output: () => string;
	stop: () => Promise<void>;
}

async function free_port(): Promise<number> {
	const probe = createServer().listen(0, 'localhost');
	await once(probe, 'listening');
	const { port } = probe.address() as AddressInfo;
	await once(probe.close(), 'close');
	return port;
}

/** Runs Node with `args`, and waits until it prints an address on the `PORT` that it was given. */
export async function start_server(
	args: string[],
	cwd: string,
	node = process.execPath
): Promise<Server> {
	const port = await free_port();
	const url = `http://localhost:${port}`;
	const env = { PATH: process.env.PATH, HOST: 'localhost', PORT: String(port), ORIGIN: url };
	const child = spawn(node, args, { cwd, env });
	const closed = once(child, 'close');

	let printed = '';
	const output = (): string => stripVTControlCharacters(printed);
	const stop = async (): Promise<void> => {
		child.kill();
		await closed;
	};

	const deadline = setTimeout(stop, 120_000);
	await new Promise<void>((resolve, reject) => {
		for (const stream of [child.stdout, child.stderr]) {
			stream.setEncoding('utf8').on('data', (text: string) => {
				printed += text;
				if (output().includes(`:${port}`)) resolve();
			});
		}
		closed.then(
			() => reject(new Error(`The server never printed its address:\n${output()}`)),
			reject
		);
	}).finally(() => clearTimeout(deadline));

	return { url, output, stop };
}
