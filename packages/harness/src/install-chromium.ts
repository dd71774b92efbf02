import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium_path, find_chromium } from './chromium.ts';

function attempt(...[command, ...args]: string[]): boolean {
	return spawnSync(command, args, { stdio: 'inherit', timeout: 600_000 }).status === 0;
}

function install_with_playwright(): boolean {
	const manifest = createRequire(import.meta.url).resolve('playwright-core/package.json');
	const cli = join(dirname(manifest), 'cli.js');
	return attempt(process.execPath, cli, 'install', '--no-shell', 'chromium');
}

function install_from_debian(): boolean {
	const apt = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', 'apt-get'];
	return attempt(...apt, 'update') && attempt(...apt, 'install', '--yes', 'chromium');
}

if (!find_chromium() && !install_with_playwright()) install_from_debian();

console.log(`Chromium: ${chromium_path()}`);
