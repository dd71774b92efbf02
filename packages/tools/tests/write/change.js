// A change of every kind, made in the working folder as a command makes it.
import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import { report_failure } from '../../src/rewrite/io/command.ts';
import { recover, write_changes } from '../../src/rewrite/io/write.ts';

const changes = [
	{ path: 'a.txt', before: 'old a', after: 'new a' },
	{ path: 'deep/er/b.txt', before: null, after: 'new b' },
	{ path: 'c.txt', before: 'old c', after: null },
	{ path: 'src/d.bin', after: Buffer.from('new d') },
	{ path: 'link', before: null, after: 'a.txt', mode: constants.S_IFLNK }
];

/** Writes in place, as a package manager does. */
async function run() {
	for (const path of ['lock', 'other-lock']) {
		const file = await open(path, 'w');
		await file.write('new lock');
		await file.close();
	}
}

try {
	recover(['.']);
	if (process.argv[2] !== 'recover') {
		const install = { writes: ['lock', 'other-lock'], run };
		await write_changes(changes, { root: '.', obsolete: ['old/e.tgz', 'old'], install });
		console.log('Done.');
	}
} catch (error) {
	process.exitCode = report_failure(error);
}
