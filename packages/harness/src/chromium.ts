import { chromium, type Browser } from 'playwright-core';
import { find_program } from './programs.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Looks in `CHROMIUM_PATH`, then on `PATH`, then among Playwright's downloads. */
export function find_chromium(): string | undefined {
	return find_program('CHROMIUM_PATH', COMMANDS, [chromium.executablePath()]);
}

export function chromium_path(): string {
	const path = find_chromium();
	if (!path) throw new Error('No Chromium found. Set CHROMIUM_PATH, or let `npm test` install one');
	return path;
}

export function launch_chromium(args: string[] = []): Promise<Browser> {
	return chromium.launch({ executablePath: chromium_path(), args: ['--disable-quic', ...args] });
}
