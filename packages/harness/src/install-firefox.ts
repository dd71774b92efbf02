import { find_firefox, firefox_path } from './firefox.ts';
import { attempt, install_from_debian } from './programs.ts';

if (!find_firefox()) {
	if (process.platform === 'darwin') attempt('brew', 'install', '--cask', 'firefox');
	else if (!install_from_debian('firefox-esr')) install_from_debian('firefox');
}

console.log(`Firefox: ${firefox_path()}`);
