// Playwright drives only its own patched Firefox. Puppeteer drives the released one.
import { launch, type Browser } from 'puppeteer-core';
import { find_program } from './programs.ts';

export type { Browser, Frame, Page } from 'puppeteer-core';

const USUAL_PATHS = [
	'/Applications/Firefox.app/Contents/MacOS/firefox',
	'C:\\Program Files\\Mozilla Firefox\\firefox.exe'
];

/** Looks in `FIREFOX_PATH`, then on `PATH`, then where macOS and Windows install it. */
export function find_firefox(): string | undefined {
	return find_program('FIREFOX_PATH', ['firefox-esr', 'firefox'], USUAL_PATHS);
}

export function firefox_path(): string {
	const path = find_firefox();
	if (!path) throw new Error('No Firefox found. Set FIREFOX_PATH, or let `npm test` install one');
	return path;
}

/** Starts a headless Firefox with a profile of its own, which `close()` removes. */
export function launch_firefox(): Promise<Browser> {
	return launch({ browser: 'firefox', executablePath: firefox_path(), timeout: 120_000 });
}
