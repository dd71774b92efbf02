import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack, workspace } from './project.ts';

const destination = join(workspace, 'release');
rmSync(destination, { recursive: true, force: true });

for (const folder of readdirSync(join(workspace, 'packages'))) {
	const manifest = readFileSync(join(workspace, 'packages', folder, 'package.json'), 'utf8');
	if ((JSON.parse(manifest) as { private?: boolean }).private) continue;

	console.log(relative(workspace, await pack(folder, destination)));
}
