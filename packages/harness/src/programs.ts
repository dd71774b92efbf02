// Finds and installs the programs that the suites drive.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Looks in the environment variable `setting`, then for `commands` on `PATH`, then at `paths`. */
export function find_program(
	setting: string,
	commands: string[],
	paths: string[]
): string | undefined {
	const given = process.env[setting];
	if (given) {
		if (!existsSync(given)) throw new Error(`${setting} names no file: ${given}`);
		return given;
	}

	const folders = (process.env.PATH ?? '').split(delimiter);
	return commands
		.flatMap((command) => folders.map((folder) => join(folder, command)))
		.concat(paths)
		.find((path) => existsSync(path));
}

export function attempt(...[command, ...args]: string[]): boolean {
	return spawnSync(command, args, { stdio: 'inherit', timeout: 600_000 }).status === 0;
}

export function install_from_debian(name: string): boolean {
	const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', 'apt-get'];
	return attempt(...apt, 'update') && attempt(...apt, 'install', '--yes', name);
}
