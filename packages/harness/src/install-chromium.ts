import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium_path, find_chromium } from './chromium.ts';
import { attempt, install_from_debian } from './programs.ts';

function install_with_playwright(): boolean {
	const manifest = createRequire(import.meta.url).resolve('playwright-core/package.json');
	const cli = join(dirname(manifest), 'cli.js');
	return attempt(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

if (!find_chromium() && !install_with_playwright()) install_from_debian('chromium');

console.log(`Chromium: ${chromium_path()}`);
