import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Looks in `CHROMIUM_PATH`, then on `PATH`, then among Playwright's downloads. */
export function find_chromium(): string | undefined {
	const setting = process.env.CHROMIUM_PATH;
	if (setting) {
		if (!existsSync(setting)) throw new Error(`CHROMIUM_PATH names no file: ${setting}`);
		return setting;
	}

	const folders = (process.env.PATH ?? '').split(delimiter);
	return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))
		.concat(chromium.executablePath())
		.find((path) => existsSync(path));
}

export function chromium_path(): string {
	const path = find_chromium();
	if (!path) throw new Error('No Chromium found. Set CHROMIUM_PATH, or let `npm test` install one');
	return path;
}

export function launch_chromium(args: string[] = []): Promise<Browser> {
	return chromium.launch({ executablePath: chromium_path(), args: ['--disable-quic', ...args] });
}
